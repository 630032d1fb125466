import type { Access, Database, RowId } from '@ambit/permissions';
import { TRPCError } from '@trpc/server';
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
import { type Ceiling, ceilingOf } from './token-scope.ts';
import { isAmbitToken, isReadOnlyToken, isScopedToken } from './tokens.ts';
import { cookieName } from './web-contract.ts';

/** What a request showed to prove who makes it. A sign-in to the project's own app has no id here. */
export type Credential =
  | { kind: 'signIn'; id: string | undefined; readOnly: false; scoped?: undefined }
  | { kind: 'token'; id?: undefined; readOnly: boolean; scoped?: true };

export interface Claim {
  credential: Credential;
  /** Selects its owner if it is good. As a subquery, it adds no round trip to looking the user up. */
  userId: SQL | RowId;
  /** What a scoped token is limited to. */
  ceiling?: Ceiling;
}

/** The system's access, and the connection on which to look a credential up. */
type LookUp = { access: Access; db: Database };

export async function readClaim(
  services: Services,
  lookUp: LookUp,
  caller: Caller,
  { url, method, headers }: Request,
): Promise<Claim | undefined> {
  const { settings, users } = services;
  // Other schemes, such as Basic, are a reverse proxy's business.
  const token = /^Bearer\b(.*)$/i.exec(headers.get('authorization') ?? '')?.[1]?.trim();
  const { config } = users;
  // An app that signs people in itself may have bearer tokens of its own.
  if (token !== undefined && (!config.authenticate || isAmbitToken(token)))
    return tokenClaim(services, lookUp.db, token);

  if (config.authenticate) {
    // A copy without the body, which the route has yet to read.
    const userId = (await config.authenticate(new Request(url, { method, headers }))) ?? null;
    if (userId === null) return undefined;
    if (!['string', 'number', 'bigint'].includes(typeof userId))
      throw new Error(
        `authenticate must give a user's key or null, and gave a value of type ${typeof userId}.`,
      );
    if (await isServiceAccount(lookUp, users, userId)) return undefined;
    return { credential: { kind: 'signIn', id: undefined, readOnly: false }, userId };
  }

  const cookie = parseCookie(headers.get('cookie') ?? '')[cookieName(caller.origin, 'session')];
  const claims = await openCookie(cookie, settings.secret);
  const id = z.uuid().safeParse(claims?.signInId).data;
  if (!id) return undefined;
  const good = and(eq(signIns.id, id), inFuture(signIns.expiresAt), not(users.account.service));
  return {
    credential: { kind: 'signIn', id, readOnly: false },
    userId: ownerOf(users, signIns, good, demoIsOpenTo(caller, settings)),
  };
}

async function tokenClaim(services: Services, db: Database, token: string): Promise<Claim> {
  const { settings, users } = services;
  const [readOnly, scoped] = [isReadOnlyToken(token), isScopedToken(token)];
  const good = and(
    eq(tokens.hash, digest(token)),
    eq(tokens.readOnly, readOnly),
    scoped ? undefined : isNull(tokens.scope),
    or(isNull(tokens.expiresAt), inFuture(tokens.expiresAt)),
  );
  const userId = ownerOf(users, tokens, good, settings.demo);
  if (!scoped) return { credential: { kind: 'token', readOnly }, userId };

  const [stored] = await db.select({ scope: tokens.scope }).from(tokens).where(good);
  if (!stored) throw deadToken();
  const ceiling = ceilingOf(services, stored.scope);
  if (!ceiling)
    throw deadToken('This token is limited to an action or a type that no longer exists. Make a new one.');
  return { credential: { kind: 'token', readOnly, scoped }, userId, ceiling };
}

export function deadToken(message = 'This token is unknown, expired or revoked.'): TRPCError {
  return new TRPCError({ code: 'UNAUTHORIZED', message });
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

async function isServiceAccount({ db, access }: LookUp, users: Users, id: RowId): Promise<boolean> {
  const own = users.config.users;
  if (own && !own.service) return false;
  // The key is matched as the library will match it, so no other spelling of it slips through.
  const { where } = access.byIds(users.types.user, [id]);
  return (await db.$count(users.table, and(where, sql`${users.account.service}`))) > 0;
}
