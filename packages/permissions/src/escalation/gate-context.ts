import { sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { onePerson, type Session, Statement, storedRoles } from '../engine/index.ts';
import type { ObjectType, Program } from '../policy/index.ts';
import { grants, tableName, tenantRoles } from '../schema/index.ts';
import { and, type SqlText, sqlText } from '../sql/index.ts';
import type { ChangeSet, GrantChange, RowChange, TenantRoleChange } from './change/change.ts';
import type { Image } from './change/images.ts';
import { RuleGraph } from './effect/rule-graph.ts';
import { functionsCalledBy } from './time/clock-text.ts';

/** One change under judgment, with what the database said about it once it was made. */
export interface GateContext {
  session: Session;
  rows: readonly RowChange[];
  grants: readonly GrantChange[];
  tenantRole: TenantRoleChange | undefined;
  shareOf(type: ObjectType): string;
  /** For a row that the change created, what its author's rights on it are judged by. */
  baselineOf(typeName: string, key: string | null): Image | undefined;
  wasDeleted(typeName: string, key: string | null): boolean;
  /** The policies under the roles as the change found them, and as it leaves them. */
  programs: { before: Program; after: Program };
  graph: RuleGraph;
  /** Whether the author was a superuser before the change and still is. */
  superuser: boolean;
  /** By the database's clock, in milliseconds. */
  now: number;
  /** SQL for the type of a changed table's rows. */
  rowType(table: PgTable): SqlText;
  /** The functions that `matches` rules call, and that Postgres does not know to be immutable. */
  mutableFunctions: readonly string[];
}

interface ContextRow {
  roles: string;
  now: string;
  superuser: boolean;
  types: SqlText[];
  mutable: string[];
}

/** Reads the roles afresh, after the write, so that no change committed before the write goes unnoticed. */
export async function loadGateContext(session: Session, change: ChangeSet): Promise<GateContext> {
  const { settings, lastSnapshot } = session;
  const { rows = [], shareOf = () => 'share' } = change;
  const tables = [...new Set([grants, tenantRoles, ...rows.map(({ table }) => table)])];
  const statement = new Statement(session.db);
  const people = lastSnapshot.people.map((facts) =>
    onePerson(statement, settings.users, facts, { request: undefined, live: true, placeholder: undefined }),
  );
  const [found] = await session.rows<ContextRow>(
    statement.query(
      sqlText`select ${storedRoles()} as roles, to_json(statement_timestamp()) #>> '{}' as now,
        ${and(...people.flatMap((person) => [person.flag('active'), person.flag('superuser')]))} as superuser,
        to_json(array(
          select reltype::regtype::text
          from unnest(${statement.array(tables.map(tableName))}::text[]) with ordinality given (name, position)
          join pg_catalog.pg_class on oid = to_regclass(name) order by position)) as types,
        to_json(array(
          select proname from pg_catalog.pg_proc
          where proname = any (${statement.array(functionsCalledBy(session))}::name[])
            and provolatile <> 'i' and pronamespace <> 'pg_catalog'::regnamespace)) as mutable`,
    ),
    { prepare: 'repeated' },
  );
  if (found?.types.length !== tables.length)
    throw new Error('The database gave no answer about a changed table.');
  const after = settings.programFor(found.roles);
  const created = byKey(
    rows.flatMap((row) => (!row.before && row.after ? [[row.after, row.baseline ?? row.after]] : [])),
  );
  const deleted = byKey(rows.flatMap((row) => (row.before && !row.after ? [[row.before, row.before]] : [])));
  return {
    session,
    rows,
    baselineOf: (typeName, key) => (key === null ? undefined : created.get(`${typeName} ${key}`)),
    wasDeleted: (typeName, key) => key !== null && deleted.has(`${typeName} ${key}`),
    grants: change.grants ?? [],
    tenantRole: change.tenantRole,
    shareOf,
    programs: { before: change.role?.before ?? after, after },
    graph: RuleGraph.of(after),
    superuser: session.actor.superuser && found.superuser,
    now: Date.parse(found.now),
    rowType: (table) => found.types[tables.indexOf(table)] ?? tableName(table),
    mutableFunctions: found.mutable,
  };
}

/**
 * Makes one author's changes take turns from here until they commit. Two that each give nothing could give
 * something together, and neither would see the other.
 */
export async function lockAuthor({ session }: GateContext): Promise<void> {
  const author = `ambit.author ${session.actor.id ?? ''}`;
  await session.rows(sql`select pg_advisory_xact_lock(hashtextextended(${author}, 0))::text`);
}

/** Whether a user is the author, or their ceiling. */
export function isAuthor({ session }: GateContext, userKey: string): boolean {
  return session.lastSnapshot.people.some(({ key }) => key === userKey);
}

function byKey(pairs: readonly [row: Image, value: Image][]): Map<string, Image> {
  return new Map(
    pairs.flatMap(([{ keys }, value]) =>
      Object.entries(keys).map(([name, key]) => [`${name} ${key}`, value]),
    ),
  );
}
