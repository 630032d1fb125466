import { type Access, type Ambit, AmbitError, type Database, unrestricted } from '@ambit/permissions';
import { TRPCError } from '@trpc/server';
import {
  type Claim,
  type Credential,
  deadToken,
  digest,
  readClaim,
  readViewing,
  type Viewing,
  webKey,
  webKeyHeader,
} from '../accounts/index.ts';
import { linkHeader, viewAsHeader } from '../headers.ts';
import type { Caller } from '../network/index.ts';
import type { Services, Users } from '../services/index.ts';
import { type RequestConfig, type Requested, requestedReader } from './requested.ts';

/** What a procedure is given. It holds no database handle: all data is reached through `access`. */
export interface Context {
  access: Access;
  caller: Caller;
  /** Whose credential came with the request, even during a viewing. The request uses that account's share. */
  accountId?: Access['actor']['id'];
  /** Absent for a visitor, and during a viewing, where the actor has proved nothing. */
  credential?: Credential;
  viewing?: Viewing;
  /** The secret of the share link that a visitor follows. */
  link?: string;
  /** Why every mutation is refused, if it is. */
  writeRefusal?: string | undefined;
  fromWebProcess?: boolean;
}

/** Given a transaction, it looks the caller up in that, and so needs no second connection. */
export type CreateContext = (caller: Caller, request: Request, transaction?: Database) => Promise<Context>;

type Actors = Pick<Ambit, 'access'>;

export function contextFactory(ambit: Ambit, services: Services, config: RequestConfig): CreateContext {
  const { settings, users } = services;
  // Digests are compared, so the time that takes says nothing about the key.
  const webKeyDigest = digest(webKey(settings.secret));
  const readRequested = requestedReader(services, config);
  const system = unrestricted(ambit, 'a credential is looked up before there is an actor');

  return async (caller, request, transaction) => {
    const { headers } = request;
    const actors: Actors = { access: (options) => ambit.access({ ...options, transaction }) };
    const requested = await readRequested(caller, request);
    const [viewingId, link, key] = [
      headers.get(viewAsHeader),
      headers.get(linkHeader),
      headers.get(webKeyHeader),
    ];
    const lookUp = { access: system.access, db: transaction ?? system.db };
    const own =
      link === null
        ? await identify(actors, caller, requested, await readClaim(services, lookUp, caller, request))
        : await followLink(actors, caller, requested, link);
    if (viewingId !== null) return viewAs(actors, users, own, requested, viewingId);
    return {
      ...own,
      writeRefusal: writeRefusal(own, headers),
      fromWebProcess: key !== null && digest(key) === webKeyDigest,
    };
  };
}

/**
 * A dead cookie makes a visitor, who can sign in again. A dead token is refused, or a program would
 * take a visitor's view for its own.
 */
async function identify(
  ambit: Actors,
  caller: Caller,
  { request, tenant }: Requested,
  claim: Claim | undefined,
): Promise<Context> {
  if (claim) {
    const { credential, userId } = claim;
    const access = await ambit.access({
      userId,
      request: { ...request, credential: credential.kind },
      tenant,
      ceiling: { ...claim.ceiling, readOnly: credential.readOnly },
    });
    if (access.actor.active) return { access, caller, credential, accountId: access.actor.id };
    if (credential.kind === 'token') throw deadToken();
  }
  return { access: await ambit.access({ userId: null, request }), caller };
}

/** Whoever follows a share link is a visitor, even beside a cookie or a token, and uses a visitor's share. */
async function followLink(
  ambit: Actors,
  caller: Caller,
  { request }: Requested,
  link: string,
): Promise<Context> {
  const access = await ambit.access({ userId: null, request, link });
  if (!access.actor.active)
    throw new TRPCError({ code: 'UNAUTHORIZED', message: 'This link is unknown, has ended or was revoked.' });
  return { access, caller, link };
}

async function viewAs(
  ambit: Actors,
  users: Users,
  { access, caller, credential }: Context,
  { request, tenant }: Requested,
  id: string,
): Promise<Context> {
  if (!credential) throw new TRPCError({ code: 'UNAUTHORIZED', message: 'Sign in to view as someone else.' });
  if (credential.scoped)
    throw new TRPCError({ code: 'FORBIDDEN', message: 'A scoped token cannot view as someone else.' });
  const viewing = await readViewing(users, access, id);
  if (!viewing) {
    const message = 'This viewing has ended.';
    const cause = new AmbitError('FORBIDDEN', message, { fields: { viewAs: message } });
    throw new TRPCError({ code: cause.code, cause });
  }
  return {
    access: await ambit.access({
      userId: viewing.viewedId,
      request: { ...request, credential: credential.kind },
      tenant,
      ceiling: { readOnly: true, within: access.actor.id },
    }),
    caller,
    accountId: access.actor.id,
    viewing,
    writeRefusal: 'Nothing can be changed while you view as someone else.',
  };
}

function writeRefusal({ caller, credential }: Context, headers: Headers): string | undefined {
  if (credential?.readOnly) return 'This token is read-only.';
  // A page on another site can make a browser send its cookie, but never a token.
  if (credential?.kind !== 'token' && isCrossOrigin(caller, headers)) {
    return 'A page on another origin cannot make changes without a token. Behind a proxy, set AMBIT_URL.';
  }
  return undefined;
}

/** Every browser sends one of these headers with a write. A request with neither comes from a program. */
function isCrossOrigin(caller: Caller, headers: Headers): boolean {
  const [origin, site] = [headers.get('origin'), headers.get('sec-fetch-site')];
  return origin === null ? site !== null && site !== 'same-origin' : origin !== caller.origin;
}
