import type { RowId } from '@ambit/permissions';
import { parseCookie } from 'cookie';
import { and, eq, isNull, not, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Caller } from '../network/index.ts';
import { signIns, tokens } from '../schema/index.ts';
import type { Services, Users } from '../services/index.ts';
import { demoIsOpenTo } from './demo-accounts.ts';
import { inFuture } from './moments.ts';
import { openCookie } from './sealed-cookie.ts';
import { digest } from './secrets.ts';
import { isAmbitToken, isReadOnlyToken } from './tokens.ts';
import { cookieName } from './web-contract.ts';

/** What a request showed to prove who makes it. A sign-in to the project's own app has no id here. */
export type Credential =
  | { kind: 'signIn'; id: string | undefined; readOnly: false }
  | { kind: 'token'; id?: undefined; readOnly: boolean };

export interface Claim {
  credential: Credential;
  /** Selects its owner if it is good. As a subquery, it adds no round trip to looking the user up. */
  userId: SQL | RowId;
}

export async function readClaim(
  { settings, users }: Services,
  caller: Caller,
  { url, method, headers }: Request,
): Promise<Claim | undefined> {
  // Other schemes, such as Basic, are a reverse proxy's business.
  const token = /^Bearer\b(.*)$/i.exec(headers.get('authorization') ?? '')?.[1]?.trim();
  const { config } = users;
  // An app that signs people in itself may have bearer tokens of its own.
  if (token !== undefined && (!config.authenticate || isAmbitToken(token))) {
    const readOnly = isReadOnlyToken(token);
    const good = and(
      eq(tokens.hash, digest(token)),
      eq(tokens.readOnly, readOnly),
      or(isNull(tokens.expiresAt), inFuture(tokens.expiresAt)),
    );
    return { credential: { kind: 'token', readOnly }, userId: ownerOf(users, tokens, good, settings.demo) };
  }

  if (config.authenticate) {
    // A copy without the body, which the route has yet to read.
    const userId = (await config.authenticate(new Request(url, { method, headers }))) ?? null;
    if (userId === null) return undefined;
    if (!['string', 'number', 'bigint'].includes(typeof userId))
      throw new Error(
        `authenticate must give a user's key or null, and gave a value of type ${typeof userId}.`,
      );
    return { credential: { kind: 'signIn', id: undefined, readOnly: false }, userId };
  }

  const cookie = parseCookie(headers.get('cookie') ?? '')[cookieName(caller.origin, 'session')];
  const claims = await openCookie(cookie, settings.secret);
  const id = z.uuid().safeParse(claims?.signInId).data;
  if (!id) return undefined;
  const good = and(eq(signIns.id, id), inFuture(signIns.expiresAt));
  return {
    credential: { kind: 'signIn', id, readOnly: false },
    userId: ownerOf(users, signIns, good, demoIsOpenTo(caller, settings)),
  };
}

function ownerOf(
  users: Users,
  table: typeof tokens | typeof signIns,
  good: SQL | undefined,
  demoAllowed: boolean,
): SQL {
  const where = and(good, demoAllowed ? undefined : not(users.account.demo));
  return sql`select ${users.key} from ${table} join ${users.table} on ${users.key} = ${table.userId} where ${where}`;
}
