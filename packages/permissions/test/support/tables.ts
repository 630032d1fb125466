import { sql } from 'drizzle-orm';
import { getTableConfig, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';
import { sqlTypeOf } from '../../src/drizzle/index.ts';
import { primaryKeyOf } from '../../src/policy/table-keys.ts';
import { columnName, type Database, tableName } from '../../src/schema/database.ts';

/** Creates tables with their columns and primary keys, and no other constraint. */
export async function createTables(db: Database, tables: readonly PgTable[]) {
  const name = (column: PgColumn) => `"${columnName(db, column)}"`;
  for (const table of tables) {
    const columns = getTableConfig(table).columns.map((column) => `${name(column)} ${sqlTypeOf(column)}`);
    const key = primaryKeyOf(table).map(name);
    const parts = key.length > 0 ? [...columns, `primary key (${key.join(', ')})`] : columns;
    await db.execute(sql.raw(`create table ${tableName(table)} (${parts.join(', ')})`));
  }
}
