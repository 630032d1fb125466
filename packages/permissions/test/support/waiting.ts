import type postgres from 'postgres';
import { expect } from 'vitest';

/** Returns once so many connections to this database wait for a lock. */
export async function untilWaiting(client: postgres.Sql, count = 1) {
  const waiting = () =>
    client`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  await expect.poll(async () => (await waiting()).length, { timeout: 30_000 }).toBeGreaterThanOrEqual(count);
}
