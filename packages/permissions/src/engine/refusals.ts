import { AmbitError, inWords, type ObjectType } from '../policy/index.ts';
import type { Actor } from './session.ts';

// A visitor is told to sign in whatever the cause, and so learns nothing of which rows exist.

function refusal(actor: Actor, code: 'NOT_FOUND' | 'FORBIDDEN', message: string): AmbitError {
  const signedIn = actor.superuser || (actor.id !== null && actor.active);
  return signedIn ? new AmbitError(code, message) : new AmbitError('UNAUTHORIZED', 'Sign in to continue.');
}

/** For a row that is hidden, and equally for one that does not exist. */
export function notFound(actor: Actor, type: Pick<ObjectType, 'name'>): AmbitError {
  return refusal(actor, 'NOT_FOUND', `This ${inWords(type.name)} was not found.`);
}

export function forbidden(actor: Actor, message: string): AmbitError {
  return refusal(actor, 'FORBIDDEN', message);
}

/** `denial` is the message of the deny that refused it, if that has one. */
export function mayNot(actor: Actor, type: ObjectType, action: string, denial?: string | null): AmbitError {
  return forbidden(
    actor,
    denial ??
      `You do not have the permission "${inWords(action)}" on ${type.table ? 'this ' : ''}${inWords(type.name)}.`,
  );
}
