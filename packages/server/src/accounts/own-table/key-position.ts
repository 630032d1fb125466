import type { Database } from '@ambit/permissions';
import { sql } from 'drizzle-orm';
import { rowsOf, type StoredTable } from './stored-table.ts';

/*
 * Names cannot tell a renamed key from another column that has taken its place. The table's oid and the column's
 * number can, until a dump is restored, which numbers both anew. So their row also holds the id of the transaction
 * that wrote it: a restored copy was written by another, and counts for nothing.
 */

export async function recordKeyPosition(tx: Database, { name, columns }: StoredTable): Promise<void> {
  await tx.execute(sql`delete from ambit_accounts.key_position`);
  await tx.execute(sql`insert into ambit_accounts.key_position
    select attrelid, attnum, pg_current_xact_id()::xid from pg_attribute
    where attrelid = ${name}::text::regclass and attname = ${columns.key}::name`);
}

/** Whether the key is the very column that the last start saw. Undefined where that cannot be known. */
export async function isKeyInPosition(
  tx: Database,
  { name, columns }: StoredTable,
): Promise<boolean | undefined> {
  const [found] = await rowsOf<{ same: boolean }>(
    tx,
    sql`select attnum = column_number as same from ambit_accounts.key_position recorded
      join pg_attribute on attrelid = table_oid and attname = ${columns.key}::name
      where table_oid = ${name}::text::regclass and recorded.xmin = written_by`,
  );
  return found?.same;
}
