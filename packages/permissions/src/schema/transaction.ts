import { sql } from 'drizzle-orm';
import { AmbitError, PolicyError } from '../policy/index.ts';
import type { Database } from './database.ts';
import { failureOf } from './database-failure.ts';

/**
 * Ambit waits for a lock and then reads again, counting on that read to see all that was committed
 * meanwhile. Only READ COMMITTED does so: a stricter level goes on reading its first snapshot.
 */
export function readCommitted<Result>(
  db: Database,
  work: (tx: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`set transaction isolation level read committed`);
    return work(tx);
  });
}

/** For a transaction that the app opened, whose level is not Ambit's to change. */
export function assertReadCommitted(isolation: string): void {
  // Postgres runs READ UNCOMMITTED as READ COMMITTED.
  if (isolation.startsWith('read ')) return;
  throw new PolicyError(
    `Ambit cannot judge a write in a ${isolation.toUpperCase()} transaction, which would not see a revocation made since it began. Open yours with { isolationLevel: 'read committed' }, whatever default_transaction_isolation is, or use access.transaction().`,
  );
}

/** A serialization failure, a deadlock, and a wait longer than `lock_timeout`. */
const LOST_TO_ANOTHER = ['40001', '40P01', '55P03'];

/** `CONFLICT` for a transaction that lost to another one, and any other error as it is. */
export function asConflict(error: unknown): unknown {
  if (error instanceof AmbitError || !LOST_TO_ANOTHER.includes(failureOf(error)?.state ?? '')) return error;
  return new AmbitError('CONFLICT', 'Another change to the same rows was under way. Try again.');
}
