import type { Policy } from '@ambit/permissions';
import { sql } from 'drizzle-orm';
import { getTableConfig } from 'drizzle-orm/pg-core';
import type { Database } from '../database/index.ts';

/** Says at the start what would otherwise show as a failed request: a declared table is not in this database. */
export async function warnOfMissingTables(db: Database, policies: readonly Policy[]): Promise<void> {
  const declared = policies.flatMap(({ type }) => (type.table ? getTableConfig(type.table) : []));
  if (declared.length === 0) return;
  const tables = JSON.stringify(declared.map(({ schema, name }) => ({ schema, name })));
  const missing = await db.execute<{ name: string }>(sql`
    select name from json_to_recordset(${tables}::text::json) declared (schema text, name text)
    where to_regclass(concat_ws('.', quote_ident(schema), quote_ident(name))) is null`);
  if (missing.length === 0) return;
  console.error(
    `This database lacks tables that your resources need: ${missing.map(({ name }) => name).join(', ')}. Set DATABASE_URL to the one that has them, or make their migration with the command "migration NAME".`,
  );
}
