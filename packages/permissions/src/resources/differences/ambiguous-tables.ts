import { sql } from 'drizzle-orm';
import { getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import { arrayText, type Database, queryRows } from '../../schema/index.ts';
import type { SchemaDifference } from './table-differences.ts';

/** The tables that name no schema and are in `schema`, but that the search path finds in another one first. */
export async function ambiguousTables(
  db: Database,
  tables: readonly PgTable[],
  schema: string,
): Promise<SchemaDifference[]> {
  const names = tables.map(getTableConfig).flatMap((table) => (table.schema ? [] : table.name));
  const found = await queryRows<{ name: string; other: string }>(
    db,
    sql`select distinct meant.relname::text as name, used.relnamespace::regnamespace::text as other
      from pg_class meant join pg_namespace n on n.oid = meant.relnamespace
      join pg_class used on used.relname = meant.relname and used.oid <> meant.oid and pg_table_is_visible(used.oid)
      where nspname = ${schema}::name and meant.relkind in ('r', 'p', 'v', 'm', 'f')
        and meant.relname = any (${arrayText(names)}::text::name[]) order by 1`,
  );
  return found.map(({ name, other }) => ({
    problem: `The table ${name} names no schema, and is in both ${other} and ${schema}. For the one in ${schema}, declare it with pgSchema(${JSON.stringify(schema)}).table(). For the one in ${other}, take the schema out of the connection string.`,
    fatal: true,
  }));
}
