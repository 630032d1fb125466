import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  index,
  integer,
  json,
  pgSchema,
  text,
  timestamp,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { groups } from './groups.ts';
import { userIdColumn } from './user-id.ts';
import { users } from './users.ts';

export const notificationsSchema = pgSchema('ambit_notifications');

export const changeKind = notificationsSchema.enum('change_kind', ['create', 'update', 'delete']);

/** A person's or a group's wish to hear of changes. It gives no access to the rows. */
export const subscriptions = notificationsSchema.table(
  'subscriptions',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    resource: text('resource').notNull(),
    /** The row's canonical key. Null stands for every row. */
    rowId: text('row_id'),
    userId: userIdColumn('user_id').references(() => users.id, { onDelete: 'cascade' }),
    groupId: integer('group_id').references(() => groups.id, { onDelete: 'cascade' }),
    kinds: changeKind('kinds').array().notNull(),
    at: timestamp('at', { withTimezone: true, precision: 3 }).notNull().defaultNow(),
  },
  ({ resource, rowId, userId, groupId }) => [
    unique('subscriptions_key').on(resource, rowId, userId, groupId).nullsNotDistinct(),
    check('subscriptions_subscriber_check', sql`num_nonnulls(user_id, group_id) = 1`),
    index().on(userId),
    index().on(groupId),
  ],
);

/** Where a person's notices go. Someone with no row here has the defaults. */
export const channelChoices = notificationsSchema.table('channel_choices', {
  userId: userIdColumn('user_id')
    .primaryKey()
    .references(() => users.id, { onDelete: 'cascade' }),
  inbox: boolean('inbox').notNull(),
  mail: boolean('mail').notNull(),
  sms: boolean('sms').notNull(),
});

/** One person's share of one write. It names what changed; its words are made afresh for each reading. */
export const notices = notificationsSchema.table(
  'notices',
  {
    /** Random, since a gap in a sequence would count other people's notices. */
    id: uuid('id').primaryKey().defaultRandom(),
    userId: userIdColumn('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    writeId: uuid('write_id').notNull(),
    at: timestamp('at', { withTimezone: true, precision: 3 }).notNull(),
    actorId: userIdColumn('actor_id'),
    changes: json('changes').notNull(),
    /** The write had more for this person than a notice holds. */
    more: boolean('more').notNull(),
    inInbox: boolean('in_inbox').notNull(),
    read: boolean('read').notNull().default(false),
    /** When it was last found to have nothing that its reader may see. It spares the inbox work, and allows nothing. */
    hiddenAt: timestamp('hidden_at', { withTimezone: true }),
  },
  ({ writeId, userId, at, id, hiddenAt }) => [
    unique('notices_key').on(writeId, userId),
    index().on(userId, at, id),
    index().on(at),
    index('notices_in_inbox').on(userId, at, id).where(sql`in_inbox and hidden_at is null`),
    index('notices_unread').on(userId, at, id).where(sql`in_inbox and hidden_at is null and not read`),
    index('notices_hidden').on(userId, hiddenAt).where(sql`hidden_at is not null`),
  ],
);

/** A deleted row as it last stood, so that the rules can still be asked who would see it. */
export const remains = notificationsSchema.table(
  'remains',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    resource: text('resource').notNull(),
    row: json('row').notNull(),
    at: timestamp('at', { withTimezone: true }).notNull().defaultNow(),
  },
  ({ at }) => [index().on(at)],
);
