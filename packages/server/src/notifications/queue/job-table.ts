import { sql } from 'drizzle-orm';
import { integer, jsonb, pgSchema, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { type QueueName, queueSchema } from './jobs.ts';

/** The columns of pg-boss's own table that administrators need. It has no call that lists jobs. */
export const jobs = pgSchema(queueSchema).table('job', {
  id: uuid('id').notNull(),
  name: text('name').$type<QueueName>().notNull(),
  data: jsonb('data').notNull(),
  state: text('state').$type<'created' | 'retry' | 'active' | 'failed'>().notNull(),
  retryLimit: integer('retry_limit').notNull(),
  retryCount: integer('retry_count').notNull(),
  createdOn: timestamp('created_on', { withTimezone: true }).notNull(),
  startAfter: timestamp('start_after', { withTimezone: true }).notNull(),
  startedOn: timestamp('started_on', { withTimezone: true }),
  completedOn: timestamp('completed_on', { withTimezone: true }),
  keepUntil: timestamp('keep_until', { withTimezone: true }).notNull(),
  /** A job that ran out of time has no `reason`. */
  output: jsonb('output').$type<{ reason?: string }>(),
});

/** Where an earlier release had pg-boss move old jobs. */
export const archivedJobs = pgSchema(queueSchema).table('archive', { id: uuid('id').notNull() });

// Each is spelt as the condition of an index is, or Postgres would not use that.
export const isWaiting = sql`${jobs.state} < 'active'`;
export const hasFailed = sql`${jobs.state} in ('retry', 'failed')`;
