import { is, SQL } from 'drizzle-orm';
import { keyOfId, type Program, type RowId } from '../policy/index.ts';
import { type Database, keyIs } from '../schema/index.ts';
import { type SqlText, sqlText, TRUE } from '../sql/index.ts';
import { ALL_GRANTS } from './compile/context.ts';
import { compileActorTest } from './compile/leaves.ts';
import type { Statement } from './compile/statement.ts';
import { eachUser, type UserFacts, VISITOR } from './people.ts';
import type { Settings } from './settings.ts';
import { runTemplate, type Template } from './templates.ts';

/** A user's id, a subquery that selects one, or null for a visitor. */
export type UserRef = RowId | SQL | null;

/** What every answer of a request starts from: who is asking, and the roles as they are now. */
export interface ActorSnapshot {
  /** The actor, and then whoever is their ceiling. Each must be allowed. */
  people: readonly [UserFacts, ...UserFacts[]];
  program: Program;
  /** The run-time roles, as `storedRoles` gave them. */
  roles: string;
  /** Whether the connection has Postgres's just-in-time compiler on. */
  jit: boolean;
  /** The level of the transaction in which this was read, as Postgres spells it. */
  isolation: string;
  /** The major version of Postgres. */
  version: number;
}

/** SQL for the run-time roles that meet a condition, as the text of a JSON array. */
export function storedRoles(condition = TRUE): SqlText {
  return sqlText`(select coalesce(json_agg(roles.* order by type, name)::text, '[]') from ambit.roles where ${condition})`;
}

type UserRow = [key: string, active: boolean, superuser: boolean, staff: boolean, attributes: boolean[]];

/** One query. A user who does not exist is an inactive one. */
export async function readSnapshot(
  settings: Settings,
  db: Database,
  refs: readonly [UserRef, ...UserRef[]],
): Promise<ActorSnapshot> {
  const [found] = await runTemplate<
    Omit<ActorSnapshot, 'people' | 'program'> & { people: (UserRow | null)[] }
  >(
    db,
    snapshotQuery(settings, refs),
    Object.fromEntries(refs.map((ref, index) => [`person${index}`, keyOfRef(settings, ref)])),
  );
  if (!found) throw new Error('The database gave no answer about the actor.');
  const facts = (ref: UserRef, index: number): UserFacts => {
    if (ref === null) return VISITOR;
    const row = found.people[index];
    if (!row) return { ...VISITOR, active: false };
    const [key, active, superuser, staff, outcomes] = row;
    const attributes = new Map(
      settings.attributes.map((test, position) => [test, outcomes[position] === true]),
    );
    return { key, active, superuser: active && superuser, staff: active && staff, attributes };
  };
  const [actor, ...others] = refs;
  return {
    people: [facts(actor, 0), ...others.map((ref, index) => facts(ref, index + 1))],
    program: settings.programFor(found.roles),
    roles: found.roles,
    jit: found.jit,
    isolation: found.isolation,
    version: found.version,
  };
}

/** Null, which matches no row, for an id that no user could have. */
function keyOfRef({ users }: Settings, ref: UserRef): string | null {
  return ref === null || is(ref, SQL) ? null : (keyOfId({ key: [users.key] }, ref) ?? null);
}

function snapshotQuery(settings: Settings, refs: readonly UserRef[]): Template {
  return {
    program: settings.declared,
    name: `snapshot ${refs.map((ref) => (is(ref, SQL) ? 'subquery' : ref !== null))}`,
    prepare: settings.prepare,
    write(statement) {
      const people = refs.map((ref, index) =>
        ref === null ? sqlText`null` : userQuery(settings, statement, ref, index),
      );
      return sqlText`select ${storedRoles()} as roles, current_setting('jit')::boolean as jit,
        current_setting('transaction_isolation') as isolation,
        current_setting('server_version_num')::int / 10000 as version,
        json_build_array(${people}) as people`;
    },
  };
}

function userQuery(
  { users, declared, attributes }: Settings,
  statement: Statement,
  ref: RowId | SQL,
  index: number,
): SqlText {
  const { from, row } = statement.scan(users.table);
  const person = eachUser(statement, users, row);
  const context = { statement, program: declared, users, person, positive: true, narrowing: ALL_GRANTS };
  const outcomes = sqlText`array[${attributes.map((test) => compileActorTest(context, test))}]::boolean[]`;
  const columns = [
    person.key,
    person.flag('active'),
    person.flag('superuser'),
    person.flag('staff'),
    outcomes,
  ];

  if (is(ref, SQL)) statement.reusable = false;
  const isThem = is(ref, SQL)
    ? sqlText`${row(users.key)} = (${statement.embed(ref)})`
    : keyIs(
        { key: [users.key] },
        [row(users.key)],
        sqlText`${statement.placeholder(`person${index}`)}::text`,
      );
  return sqlText`(select json_build_array(${columns}) from ${from} where ${isThem})`;
}
