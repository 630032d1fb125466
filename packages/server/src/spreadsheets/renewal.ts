import { type Access, type Actor, AmbitError, type Database } from '@ambit/permissions';
import type { Caller } from '../network/index.ts';
import type { CreateContext } from '../procedures/index.ts';

/** Looks the caller up again, credential included. Inside a transaction, give it that one: the pool may be empty. */
export type Renew = (transaction?: Database) => Promise<Access>;

/** For work that takes longer than an answer about permissions may last. */
export function renewal(
  createContext: CreateContext,
  caller: Caller,
  request: Request,
  { actor: first }: Access,
): Renew {
  return async (transaction) => {
    const { access } = await createContext(caller, request, transaction);
    assertNoLess(first, access.actor);
    return access;
  };
}

/** Refuses once the actor is less than they were when the work began. */
export function assertNoLess(before: Actor, now: Actor): void {
  // A dead cookie is no error: it makes a visitor.
  if (now.id !== before.id || !now.active)
    throw new AmbitError('UNAUTHORIZED', 'You have been signed out or deactivated since this began.');
  if ((before.superuser && !now.superuser) || (before.staff && !now.staff))
    throw new AmbitError('FORBIDDEN', 'Your permissions have changed since this began.');
}
