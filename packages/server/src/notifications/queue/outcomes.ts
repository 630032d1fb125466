import type { Database } from '@ambit/permissions';
import { and, eq, inArray, lt, type SQL } from 'drizzle-orm';
import { fromNow, now } from '../../accounts/index.ts';
import type { Undelivered } from '../../mail/index.ts';
import { isWaiting, jobs } from './job-table.ts';
import type { QueueName } from './jobs.ts';
import { queueOn } from './queue.ts';

// What pg-boss has no call for.

const longestWaitSeconds = 24 * 60 * 60;
/** The limit that was met may be one recipient's, which must not hold up everyone else for long. */
const longestWaitOfOthersSeconds = 5 * 60;

const isJob = (name: QueueName, id: string): SQL | undefined => and(eq(jobs.name, name), eq(jobs.id, id));

/** Shows that a job's worker is alive, so that no other takes the job over. */
export async function keepAlive(db: Database, name: QueueName, id: string): Promise<void> {
  await db
    .update(jobs)
    .set({ startedOn: now })
    .where(and(isJob(name, id), eq(jobs.state, 'active')));
}

/** Gives the job up if the failure is permanent, and otherwise sets its next try. */
export function recordFailure(
  db: Database,
  name: QueueName,
  id: string,
  failure: Undelivered,
): Promise<void> {
  const { permanent, retryAfterSeconds } = failure.outlook;
  return db.transaction(async (tx) => {
    if (permanent) await tx.update(jobs).set({ retryLimit: jobs.retryCount }).where(isJob(name, id));
    await queueOn(tx).fail(name, id, { reason: failure.message });
    if (permanent || !retryAfterSeconds) return;
    await postpone(tx, isJob(name, id), Math.min(retryAfterSeconds, longestWaitSeconds));
    await postpone(tx, eq(jobs.name, name), Math.min(retryAfterSeconds, longestWaitOfOthersSeconds));
  });
}

async function postpone(tx: Database, which: SQL | undefined, seconds: number): Promise<void> {
  const startAfter = fromNow(`${seconds} seconds`);
  // Several jobs may fail at once, and each would otherwise wait for the rows that another has locked.
  const sooner = tx
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(which, isWaiting, lt(jobs.startAfter, startAfter)))
    .for('update', { skipLocked: true });
  await tx
    .update(jobs)
    .set({ startAfter })
    .where(and(which, inArray(jobs.id, sooner)));
}
