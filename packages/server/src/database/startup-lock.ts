import { sql } from 'drizzle-orm';
import type { Database } from './connect.ts';
import { causesOf, codeOf } from './faults.ts';
import { SetupError } from './setup-error.ts';

const insufficientPrivilege = '42501';

/**
 * Runs `work`, which sets the database up, in one process at a time, however many start together. The lock holds
 * one connection of the pool while `work` uses the others; it belongs to a transaction, as PgBouncer requires.
 */
export async function withStartupLock<T>(db: Database, work: () => Promise<T>): Promise<T> {
  try {
    return await db.transaction(async (tx) => {
      // This transaction waits for other processes, and then stands idle for as long as `work` takes.
      await tx.execute(sql`set local lock_timeout = 0; set local idle_in_transaction_session_timeout = 0`);
      await tx.execute(sql`select pg_advisory_xact_lock(hashtext('ambit.startup'))`);
      return work();
    });
  } catch (error) {
    if (codeOf(error) !== insufficientPrivilege) throw error;
    const { user, database } = db.$client.options;
    throw new SetupError(
      `The database user "${user}" may not set Ambit up (${causesOf(error).at(-1)?.message}). It needs GRANT CREATE ON DATABASE "${database}" TO "${user}", and must own Ambit's schemas and be allowed to read and put triggers on the tables of your resources.`,
    );
  }
}
