import type { Database } from '@ambit/permissions';
import PgBoss from 'pg-boss';
import { type Jobs, type QueueName, queueNames, queueSchema } from './jobs.ts';

const terms: PgBoss.SendOptions = {
  // The wait starts at 5 to 10 seconds and doubles, so the last try comes after one or two days.
  retryLimit: 14,
  retryDelay: 5,
  retryBackoff: true,
  // After this long, a job's worker is taken for dead.
  expireInSeconds: 120,
  retentionDays: 365,
};

/**
 * pg-boss on the app's own connections. Given a transaction, it works inside it. It keeps no timer,
 * connection or session state of its own, which is what lets it work through PgBouncer.
 */
export function queueOn(db: Database): PgBoss {
  return new PgBoss({
    db: { executeSql: async (text, values) => ({ rows: await execute(db, text, values) }) },
    schema: queueSchema,
    supervise: false,
    schedule: false,
  });
}

export async function installQueue(db: Database): Promise<void> {
  const boss = await queueOn(db).start();
  for (const name of queueNames) await boss.createQueue(name);
  // Asked first, since even "if not exists" would lock the queue against every running server.
  const [index] = await execute(
    db,
    `select from pg_indexes where (schemaname, indexname) = ($1, 'job_failures')`,
    [queueSchema],
  );
  if (!index)
    await execute(
      db,
      `create index job_failures on ${queueSchema}.job (created_on desc, id) where state in ('retry', 'failed')`,
    );
}

export async function enqueue<Name extends QueueName>(
  db: Database,
  name: Name,
  job: Jobs[Name],
): Promise<void> {
  const id = await queueOn(db).send(name, job, terms);
  if (!id) throw new Error(`The queue "${name}" is missing. Restart Ambit to make it again.`);
}

async function execute(db: Database, text: string, values: unknown[] = []): Promise<unknown[]> {
  // pg-boss writes BEGIN and COMMIT into some statements, which postgres.js refuses on a pool.
  const [, body] = /^\s*BEGIN;(.*)COMMIT;\s*$/s.exec(text) ?? [];
  if (body) return db.transaction((tx) => execute(tx, body));
  // It also counts on node-postgres to write objects as JSON.
  const params = values.map((value) =>
    value instanceof Object && !Array.isArray(value) ? JSON.stringify(value) : (value ?? null),
  );
  const rows = await db._.session.prepareQuery({ sql: text, params }, undefined, undefined, false).execute();
  return Array.isArray(rows) ? rows : [];
}
