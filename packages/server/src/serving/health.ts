import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '../database/index.ts';
import type { Log } from '../log.ts';

export interface Health {
  /** Whether the database answers, or did within the last `maxAge` milliseconds. */
  isUp(maxAge?: number): Promise<boolean>;
  close(): Promise<void>;
}

/**
 * Asks on a connection of its own, so that a busy pool is not taken for an outage. Requests ask here
 * first, because a database that has gone silent would otherwise hold each for the whole statement limit.
 */
export function watchHealth(databaseUrl: string, log: Log): Health {
  const sql = connect(databaseUrl, { poolSize: 1, statementSeconds: 10, pooled: true }).$client;
  let last = { up: true, at: Number.NEGATIVE_INFINITY };
  let asking: Promise<boolean> | undefined;

  async function ask(): Promise<boolean> {
    const answer = sql`select 1`.then(
      () => true,
      () => false,
    );
    const up = await Promise.race([answer, outOfPatience()]);
    if (up !== last.up) log[up ? 'warn' : 'error'](up ? 'The database is back' : 'The database is away');
    last = { up, at: performance.now() };
    asking = undefined;
    return up;
  }

  return {
    async isUp(maxAge = 0) {
      if (last.up && performance.now() - last.at < maxAge) return true;
      asking ??= ask();
      return asking;
    },
    close: () => sql.end({ timeout: 0 }),
  };
}

/** Three seconds in small steps, so that a stall of this process is not held against the database. */
async function outOfPatience(): Promise<false> {
  for (let step = 0; step < 30; step++) await sleep(100, undefined, { ref: false });
  return false;
}
