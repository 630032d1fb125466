import {
  Access,
  type Holders,
  hasId,
  readSnapshot,
  Session,
  sessionOf,
  VISITOR,
} from '../../engine/index.ts';
import { any, buildProgram, keyOfId, matches, type Policy, type RowId } from '../../policy/index.ts';
import type { Database } from '../../schema/index.ts';

// Accesses of those whom a reader asks about. Nothing that they find may reach the reader unfiltered.

const NOT_PRESENT = { request: undefined, readOnly: false, system: false };

/** A user or, for null, a visitor. */
export async function accessOf(reader: Access, userId: RowId | null): Promise<Access> {
  const { settings, db } = sessionOf(reader);
  return new Access(new Session(settings, db, NOT_PRESENT, await readSnapshot(settings, db, [userId])));
}

/** Keys that stand for nobody, of which one fits each usual type of column. */
const UNUSED_KEYS = ['-32768', '00000000-0000-0000-0000-000000000000'];

/**
 * Someone who is signed in and is nothing else, unless it is in these `groups`. The engine answers for
 * them as for anyone, under policies in which each group's rule admits them on its one row.
 */
export async function standIn(reader: Access, ...groups: Holders[]): Promise<Access> {
  const session = sessionOf(reader);
  const { settings, db } = session;
  const snapshot = await session.snapshot();
  const policies = settings.policies.map((each) =>
    groups.reduce((policy, group) => admitting(db, policy, group), each),
  );
  const program = buildProgram(policies, settings.users, JSON.parse(snapshot.roles));
  const key = UNUSED_KEYS.find((each) => keyOfId({ key: [settings.users.key] }, each) === each) ?? null;
  // Settings of its own, so that no change to a grant sends the session to look up a user who is not there.
  return new Access(
    new Session({ ...settings }, db, NOT_PRESENT, { ...snapshot, people: [{ ...VISITOR, key }], program }),
  );
}

function admitting(db: Database, policy: Policy, { type: name, id, permission }: Holders): Policy {
  const { type, rules } = policy;
  if (type.name !== name || !type.table) return policy;
  const isTheGroup = matches(type.table, 'it is the group', (row) => hasId(db, type, [id], row));
  const rule = rules.get(permission);
  const allow = rule ? any(rule.allow, isTheGroup) : isTheGroup;
  return { ...policy, rules: new Map([...rules, [permission, { ...rule, allow }]]) };
}
