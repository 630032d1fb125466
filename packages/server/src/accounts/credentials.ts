import { parseCookie } from 'cookie';
import { and, eq, isNull, not, or, type SQL, sql } from 'drizzle-orm';
import { decode } from 'next-auth/jwt';
import { z } from 'zod';
import type { Caller } from '../http/caller.ts';
import { signIns, tokens, users } from '../schema/index.ts';
import type { Settings } from '../settings.ts';
import { demoIsOpenTo } from './demo-accounts.ts';
import { inFuture } from './moments.ts';
import { digest } from './secrets.ts';
import { isReadOnlyToken } from './tokens.ts';
import { cookieName } from './web-contract.ts';

/** What a request showed to prove who makes it. */
export type Credential =
  { kind: 'signIn'; id: string; readOnly: false } | { kind: 'token'; id?: undefined; readOnly: boolean };

export interface Claim {
  credential: Credential;
  /** Selects its owner if it is good. As a subquery, it adds no round trip to looking the user up. */
  userId: SQL;
}

export async function readClaim(
  settings: Settings,
  caller: Caller,
  headers: Headers,
): Promise<Claim | undefined> {
  // Other schemes, such as Basic, are a reverse proxy's business.
  const token = /^Bearer\b(.*)$/i.exec(headers.get('authorization') ?? '')?.[1]?.trim();
  if (token !== undefined) {
    const readOnly = isReadOnlyToken(token);
    const good = and(
      eq(tokens.hash, digest(token)),
      eq(tokens.readOnly, readOnly),
      or(isNull(tokens.expiresAt), inFuture(tokens.expiresAt)),
    );
    return { credential: { kind: 'token', readOnly }, userId: ownerOf(tokens, good, settings.demo) };
  }

  const cookie = parseCookie(headers.get('cookie') ?? '')[cookieName(caller.origin, 'session')];
  const claims = await decode({ token: cookie, secret: settings.secret }).catch(() => null);
  const id = z.uuid().safeParse(claims?.signInId).data;
  if (!id) return undefined;
  const good = and(eq(signIns.id, id), inFuture(signIns.expiresAt));
  return {
    credential: { kind: 'signIn', id, readOnly: false },
    userId: ownerOf(signIns, good, demoIsOpenTo(caller, settings)),
  };
}

function ownerOf(table: typeof tokens | typeof signIns, good: SQL | undefined, demoAllowed: boolean): SQL {
  const where = and(good, demoAllowed ? undefined : not(users.demo));
  return sql`select ${users.id} from ${table} join ${users} on ${users.id} = ${table.userId} where ${where}`;
}
