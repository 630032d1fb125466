import { is, sql } from 'drizzle-orm';
import { PgColumn } from 'drizzle-orm/pg-core';
import { type Link, leavesOf, type Relation, type Term } from '../policy/index.ts';
import { columnName, queryRows, tableName } from '../schema/index.ts';
import { identifier } from '../sql/index.ts';
import type { Settings } from './settings.ts';

export interface MissingIndex {
  /** The statement that makes it. */
  sql: string;
  /** The actions and roles, such as `ticket.view`, that would use it. */
  neededBy: string[];
}

type IndexColumns = readonly PgColumn[];

/** The indexes that the rules search by and the database lacks. */
export async function missingIndexes({ db, declared, users }: Settings): Promise<MissingIndex[]> {
  const needs = declared.relations.flatMap((relation) =>
    leavesOf(relation.term).flatMap(({ leaf }) =>
      searchedBy(relation, leaf).map((columns) => ({
        columns,
        by: `${relation.type.name}.${relation.name}`,
      })),
    ),
  );
  if (is(users.superuser, PgColumn)) needs.push({ columns: [users.superuser], by: 'whoCan' });

  const missing = new Map<string, Set<string>>();
  const tables = new Map<string, Promise<Existing | undefined>>();
  for (const { columns, by } of needs) {
    if (!columns[0]) continue;
    const table = tableName(columns[0].table);
    const names = columns.map((column) => columnName(db, column));
    if (!tables.has(table)) tables.set(table, indexesOf(db, table));
    const existing = await tables.get(table);
    if (!existing || existing.indexes.some((index) => serves(index, names))) continue;
    // A partitioned table cannot be indexed concurrently.
    const how = existing.partitioned ? '' : ' concurrently';
    const statement = `create index${how} on ${table} (${names.map(identifier).join(', ')});`;
    missing.set(statement, (missing.get(statement) ?? new Set()).add(by));
  }
  return [...missing].map(([statement, by]) => ({ sql: statement, neededBy: [...by] }));
}

/** Lists go from the actor to rows, and checks from a row to the actor, so a join table is searched from both ends. */
function searchedBy({ type }: Relation, leaf: Term): IndexColumns[] {
  const ofLink = ({ to, join }: Link): IndexColumns[] =>
    join ? [to, join.on.map(([own]) => own), join.on.map(([, joined]) => joined)] : [to];
  switch (leaf.kind) {
    case 'holder':
      return ofLink(leaf.link);
    case 'via':
      return [...ofLink(leaf.link), leaf.relation.type.key];
    case 'stored':
      return [type.key];
    case 'compare':
      return leaf.comparison.operator === '=' && 'actorColumn' in leaf.comparison ? [leaf.columns] : [];
    default:
      return [];
  }
}

interface Existing {
  partitioned: boolean;
  indexes: { columns: (string | null)[]; predicate: string | null }[];
}

/** Undefined for what cannot have an index, such as a view. */
async function indexesOf(db: Settings['db'], table: string): Promise<Existing | undefined> {
  const [found] = await queryRows<Existing>(
    db,
    sql`select relkind = 'p' as partitioned, to_json(array(
        select json_build_object(
          'columns', array(
            select attname from unnest(indkey::int[]) with ordinality parts (number, position)
            left join pg_attribute on attrelid = indrelid and attnum = number
            where position <= indnkeyatts order by position),
          'predicate', pg_get_expr(indpred, indrelid))
        from pg_index join pg_class own on own.oid = indexrelid join pg_am on pg_am.oid = own.relam
        where indrelid = target.oid and indisvalid and amname in ('btree', 'hash')
      )) as indexes
      from pg_class target where oid = to_regclass(${table}) and relkind in ('r', 'p', 'm')`,
  );
  return found;
}

function serves({ columns, predicate }: Existing['indexes'][number], wanted: readonly string[]): boolean {
  const leading = columns.slice(0, wanted.length);
  const onlySkipsNulls = wanted
    .flatMap((name) => [name, identifier(name)])
    .some((name) => predicate === `(${name} IS NOT NULL)`);
  return wanted.every((name) => leading.includes(name)) && (predicate === null || onlySkipsNulls);
}
