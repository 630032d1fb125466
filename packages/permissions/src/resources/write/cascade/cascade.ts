import { type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { AmbitError } from '../../../policy/index.ts';
import { arrayText, tableName } from '../../../schema/index.ts';
import { bounds } from '../../bounds.ts';
import { allOf } from '../../read/combine.ts';
import type { Query } from '../../read/query.ts';
import { type CellReader, Selection } from '../../read/selection.ts';
import type { TableUse } from '../../read/table-use.ts';
import { type IncomingKey, keysInto } from './foreign-keys.ts';

/**
 * Rows by where they are stored, since a table that no type describes may have no key. Each has the key of
 * the row that was asked for and that leads to it.
 */
export type Locations = ReadonlyMap<string, string>;

/** A foreign key, with the table that it refers to. */
export type KeyInto = IncomingKey & { into: string };

export interface Cascade {
  /** The rows that were asked for. */
  roots: Locations;
  /** All that would be deleted, by table, the roots included. */
  deleted: ReadonlyMap<string, Locations>;
  /** The foreign keys into those tables that do not cascade. */
  others: readonly KeyInto[];
  cascading: readonly KeyInto[];
}

export const noCascade: Cascade = { roots: new Map(), deleted: new Map(), others: [], cascading: [] };

export function tooManyRows(): AmbitError {
  const message = `A delete may take at most ${bounds.cascadeRows} other rows with it. Delete some of those first.`;
  return new AmbitError('PRECONDITION_FAILED', message);
}

export function selectLocation(selection: Selection, row: SQL): CellReader<string> {
  return selection.plain(sql`${row}.tableoid::text || ' ' || ${row}.ctid::text`);
}

export function isAmong(row: SQL, locations: Locations = new Map()): SQL {
  const parts = [...locations.keys()].map((location) => location.split(' '));
  const [tables, tuples] = [0, 1].map((index) => arrayText(parts.map((part) => part[index] ?? '')));
  return sql`(${row}.tableoid, ${row}.ctid) in (select * from unnest(${tables}::text::oid[], ${tuples}::text::tid[]))`;
}

/** The rows that a delete asks for. */
export interface Start {
  table: PgTable;
  use: TableUse;
  /** The key to blame for each, should what it takes be refused. */
  root: SQL;
  /** The `FROM` and `WHERE` that find them. */
  clauses: SQL;
}

/**
 * Follows cascading foreign keys from some rows, and refuses once they reach too many. With `lock`, the rows
 * found can gain no children and cannot move, so the answer holds until the delete.
 */
export async function followCascade(query: Query, start: Start, lock: boolean): Promise<Cascade> {
  const selection = new Selection();
  const location = selectLocation(selection, start.use.name);
  const key = selection.plain<string>(start.root);
  const canonicalName = selection.plain<string>(sql`${tableName(start.table)}::text::regclass::text`);
  const found = await query.rows(
    selection,
    sql`${start.clauses} ${lock ? sql`for update of ${start.use.name}` : sql``}`,
  );
  const roots: Locations = new Map(found.map((cells) => [location(cells), key(cells)]));

  const queue = found.slice(0, 1).map((cells) => ({ table: canonicalName(cells), locations: roots }));
  const deleted = new Map(queue.map(({ table, locations }) => [table, new Map(locations)]));
  const keys = new Map<string, KeyInto[]>();
  let total = 0;
  for (const { table, locations } of queue) {
    const incoming =
      keys.get(table) ?? (await keysInto(query.db, table)).map((each) => ({ ...each, into: table }));
    keys.set(table, incoming);
    for (const key of incoming.filter(({ onDelete }) => onDelete === 'cascade')) {
      const known = deleted.get(key.table) ?? new Map<string, string>();
      const children = await childrenOf(query, key, locations, { lock });
      const fresh = new Map([...children].filter(([location]) => !known.has(location)));
      total += fresh.size;
      if (Math.max(total, children.size) > bounds.cascadeRows) throw tooManyRows();
      if (fresh.size === 0) continue;
      for (const [location, root] of fresh) known.set(location, root);
      deleted.set(key.table, known);
      queue.push({ table: key.table, locations: fresh });
    }
  }
  const all = [...keys.values()].flat();
  return {
    roots,
    deleted,
    others: all.filter(({ onDelete }) => onDelete !== 'cascade'),
    cascading: all.filter(({ onDelete }) => onDelete === 'cascade'),
  };
}

/** The rows that point to any of `parents` by a key; one more than a delete may reach, at most. */
export async function childrenOf(
  query: Query,
  key: KeyInto,
  parents: Locations,
  { lock }: { lock: boolean },
): Promise<Locations> {
  const [child, parent, selection] = [query.alias(), query.alias(), new Selection()];
  const [location, parentLocation] = [selectLocation(selection, child), selectLocation(selection, parent)];
  const rows = await query.rows(
    selection,
    sql`from ${sql.raw(key.table)} ${child}, ${sql.raw(key.into)} ${parent}
      where ${isAmong(parent, parents)} and ${refersTo(child, key, parent)}
      limit ${bounds.cascadeRows + 1} ${lock ? sql`for update of ${child}` : sql``}`,
  );
  return new Map(rows.map((cells) => [location(cells), parents.get(parentLocation(cells)) ?? '']));
}

export function refersTo(child: SQL, { columns }: IncomingKey, parent: SQL): SQL {
  return allOf(
    ...columns.map(
      ([own, theirs]) => sql`${child}.${sql.identifier(own)} = ${parent}.${sql.identifier(theirs)}`,
    ),
  );
}
