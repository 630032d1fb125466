import type { Database } from '@ambit/server/database';
import { type SQL, sql } from 'drizzle-orm';

/** What says which grant a row is, in the grants, their history and their copies alike. */
export const grantColumns = ['target_type', 'target_id', 'permission', 'subject_type', 'subject_id'];

/** Those columns of a row, as one value. A grant on every row has no target, and must still equal itself. */
export function grantIn(row: string): SQL {
  return sql.raw(
    `(${grantColumns.map((name) => `coalesce(${row}.${name}, '')`).join(', ')}, ${row}.target_id is null)`,
  );
}

/** Runs a statement that selects one `count`, with a reason for the history, while no other run does. */
export function recorded(db: Database, reason: string, statement: SQL): Promise<number> {
  return db.transaction(
    async (tx) => {
      await tx.execute(
        sql`select pg_advisory_xact_lock(hashtext('ambit.django')), set_config('ambit.reason', ${reason}, true)`,
      );
      const [row] = await tx.execute<{ count: number }>(statement);
      return row?.count ?? 0;
    },
    { isolationLevel: 'read committed' },
  );
}
