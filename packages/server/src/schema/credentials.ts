import {
  boolean,
  index,
  integer,
  jsonb,
  primaryKey,
  text,
  timestamp,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { accountsSchema } from './accounts-schema.ts';
import { userIdColumn } from './user-id.ts';
import { users } from './users.ts';

const userId = () => userIdColumn('user_id').references(() => users.id, { onDelete: 'cascade' });
const moment = (name: string) => timestamp(name, { withTimezone: true });

/** One browser's sign-in. Its cookie holds only this row's id, so deleting the row ends it. */
export const signIns = accountsSchema.table(
  'sign_ins',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    userId: userId().notNull(),
    method: text('method', { enum: ['password', 'sso', 'demo'] }).notNull(),
    address: text('address'),
    userAgent: text('user_agent'),
    createdAt: moment('created_at').notNull().defaultNow(),
    expiresAt: moment('expires_at').notNull(),
  },
  (signIn) => [index().on(signIn.userId), index().on(signIn.expiresAt)],
);

export const tokens = accountsSchema.table(
  'tokens',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    userId: userId().notNull(),
    name: text('name').notNull(),
    hash: text('hash').notNull().unique(),
    /** The token's last characters, by which its owner tells it from their others. */
    ending: text('ending').notNull(),
    readOnly: boolean('read_only').notNull().default(false),
    /** The actions and the tenant that it is limited to, if any. */
    scope: jsonb('scope'),
    /** Who made a service account's token. It is a name and no key, since the token outlives them. */
    maker: text('maker'),
    createdAt: moment('created_at').notNull().defaultNow(),
    expiresAt: moment('expires_at'),
  },
  (token) => [index().on(token.userId), index().on(token.expiresAt)],
);

/** A single-use link that was mailed to `email`. A registration has no user until it is followed. */
export const mailedLinks = accountsSchema.table(
  'mailed_links',
  {
    hash: text('hash').primaryKey(),
    purpose: text('purpose', { enum: ['invitation', 'reset', 'registration', 'preferredEmail'] }).notNull(),
    userId: userId(),
    email: text('email').notNull(),
    expiresAt: moment('expires_at').notNull(),
  },
  (link) => [index().on(link.userId), index().on(link.expiresAt)],
);

/** Who an account is at the identity provider, where an address may change hands but a subject never does. */
export const identities = accountsSchema.table(
  'identities',
  { issuer: text('issuer').notNull(), subject: text('subject').notNull(), userId: userId().notNull() },
  (identity) => [
    primaryKey({ columns: [identity.issuer, identity.subject] }),
    unique().on(identity.userId, identity.issuer),
  ],
);

/** Counts for throttling, kept here so that every process sees the same ones. */
export const attempts = accountsSchema.table(
  'attempts',
  {
    key: text('key').primaryKey(),
    count: integer('count').notNull(),
    expiresAt: moment('expires_at').notNull(),
  },
  (attempt) => [index().on(attempt.expiresAt)],
);
