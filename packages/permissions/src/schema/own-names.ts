import { getTableColumns, getTableName, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { type SqlText, trusted } from '../sql/index.ts';
import { type Database, queryRows } from './database.ts';

/*
 * In SQL the nearest name wins: a WITH query hides a table, an alias hides an outer table's columns, and an added
 * column collides with one from `*`. So wherever the app's SQL may stand in reach of a name of Ambit's, that name
 * comes from `ownName`. It is kept for the whole process, since one app's scope may end up in any query.
 */
const taken = new Set<string>();
const PREFIX = 'ambit_';

/** Keeps `ownName` off these tables' names, and their columns'. */
export function reserveNames(tables: Iterable<PgTable>): void {
  for (const table of tables) {
    taken.add(getTableName(table));
    for (const { name } of Object.values(getTableColumns(table))) taken.add(name);
  }
}

/** The same for tables and columns that the database has, and that Drizzle may not know of. */
export async function reserveStoredNames(db: Database): Promise<void> {
  const found = await queryRows<{ name: string }>(
    db,
    sql`select relname::text as name from pg_class where starts_with(relname, ${PREFIX})
      union select attname::text from pg_attribute where starts_with(attname, ${PREFIX})`,
  );
  for (const { name } of found) taken.add(name);
}

/** A name that none of the app's tables and columns has. */
export function ownName(stem: string | number): SqlText {
  let name = `${PREFIX}${stem}`;
  while (taken.has(name)) name += '_';
  return trusted(name);
}
