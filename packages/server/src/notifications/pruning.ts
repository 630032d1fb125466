import type { Database } from '@ambit/permissions';
import { and, eq, lt, or, type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { fromNow } from '../accounts/index.ts';
import { pruneMailFolder } from '../mail/index.ts';
import { attempts, mailedLinks, notices, remains, signIns, tokens } from '../schema/index.ts';
import { archivedJobs, isWaiting, jobs } from './queue/job-table.ts';

interface Retention {
  table: PgTable;
  key: PgColumn;
  /** True of the rows to remove. */
  isOld: SQL | undefined;
}

const noticeDays = 90;
const past = (moment: PgColumn, days: number): SQL => lt(moment, fromNow(`-${days} days`));

/** docs/operations.md lists these. The access log, rows' history and the record of viewings are kept for ever. */
const retentions: Retention[] = [
  { table: notices, key: notices.id, isOld: past(notices.at, noticeDays) },
  { table: remains, key: remains.id, isOld: past(remains.at, noticeDays) },
  { table: signIns, key: signIns.id, isOld: past(signIns.expiresAt, 0) },
  // For a while, its owner can see why a program stopped working.
  { table: tokens, key: tokens.id, isOld: past(tokens.expiresAt, 30) },
  { table: mailedLinks, key: mailedLinks.hash, isOld: past(mailedLinks.expiresAt, 0) },
  { table: attempts, key: attempts.key, isOld: past(attempts.expiresAt, 0) },
  {
    // A job that succeeds is deleted at once.
    table: jobs,
    key: jobs.id,
    isOld: or(
      and(eq(jobs.state, 'failed'), past(jobs.completedOn, 30)),
      and(isWaiting, past(jobs.keepUntil, 0)),
    ),
  },
  { table: archivedJobs, key: archivedJobs.id, isOld: sql`true` },
];

const pruningLimits = { rowsInBatch: 1000, batchesInRound: 20 };

/**
 * Removes what is past its time, and leaves a large backlog to later rounds. Each batch is one short statement
 * that skips locked rows, so several processes share the work and nobody waits.
 */
export async function prune(
  db: Database,
  dataDir: string,
  { rowsInBatch, batchesInRound } = pruningLimits,
): Promise<void> {
  for (const { table, key, isOld } of retentions) {
    for (let batch = 0; batch < batchesInRound; batch += 1) {
      const some = db
        .select({ key })
        .from(table)
        .where(isOld)
        .limit(rowsInBatch)
        .for('update', { skipLocked: true });
      const removed = await db.delete(table).where(sql`${key} = any(array${some})`).returning({ key });
      if (removed.length < rowsInBatch) break;
    }
  }
  await pruneMailFolder(dataDir, new Date(Date.now() - noticeDays * 86_400_000), rowsInBatch);
}
