import { PolicyError } from '../policy/index.ts';
import type { Database } from '../schema/index.ts';
import { Access, sessionOf } from './access.ts';
import { type Ambit, settingsBehind } from './ambit.ts';
import { VISITOR } from './people.ts';
import { Session } from './session.ts';

/**
 * The one way around the rules: the bare database, and an access that passes every permission and is
 * recorded as the system. From an access in a transaction, both stay in it. `why` is for whoever reviews
 * the code, and will find each use by searching for this name.
 *
 * @example const { db } = unrestricted(ambit, 'The seed runs before any user exists');
 */
export function unrestricted(from: Ambit | Access, why: string): { db: Database; access: Access } {
  if (!why?.trim())
    throw new PolicyError('unrestricted() needs a reason: say why the rules must not apply here.');
  const outer = from instanceof Access ? sessionOf(from) : undefined;
  const settings = from instanceof Access ? sessionOf(from).settings : settingsBehind(from);
  const db = outer?.db ?? settings.db;
  const unread = {
    people: [VISITOR] as const,
    program: settings.declared,
    roles: '[]',
    jit: false,
    isolation: 'unknown',
    version: 0,
  };
  const identity = { request: undefined, readOnly: false, system: true };
  const session = new Session(settings, db, identity, unread, outer?.inTransaction);
  session.forget();
  return { db, access: new Access(session) };
}
