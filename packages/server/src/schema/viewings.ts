import { index, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { accountsSchema } from './accounts-schema.ts';
import { userIdColumn } from './user-id.ts';

/**
 * The record of who viewed the app as whom. It has no foreign keys and keeps both names,
 * so that it outlives the accounts.
 */
export const viewings = accountsSchema.table(
  'viewings',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    viewerId: userIdColumn('viewer_id').notNull(),
    viewer: text('viewer').notNull(),
    /** Null stands for a visitor who is not signed in. */
    viewedId: userIdColumn('viewed_id'),
    viewed: text('viewed').notNull(),
    reason: text('reason'),
    startedAt: timestamp('started_at', { withTimezone: true }).notNull().defaultNow(),
    endsAt: timestamp('ends_at', { withTimezone: true }).notNull(),
  },
  (viewing) => [index().on(viewing.viewerId)],
);
