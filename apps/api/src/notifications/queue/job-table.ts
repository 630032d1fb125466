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
  /** A job that ran out of time has no `reason`. */
  output: jsonb('output').$type<{ reason?: string }>(),
});
