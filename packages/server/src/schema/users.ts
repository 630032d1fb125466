import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, text, timestamp, uniqueIndex, varchar } from 'drizzle-orm/pg-core';
import { accountsSchema } from './accounts-schema.ts';
import { userIdColumn } from './user-id.ts';

export const accountKind = accountsSchema.enum('account_kind', ['staff', 'customer']);

export const users = accountsSchema.table(
  'users',
  {
    id: integer('id').primaryKey().generatedByDefaultAsIdentity(),
    name: varchar('name', { length: 200 }).notNull(),
    /** The official address, which is also the user name to sign in with. */
    email: varchar('email', { length: 254 }).notNull(),
    kind: accountKind('kind').notNull().default('staff'),
    staff: boolean('staff').notNull().generatedAlwaysAs(sql`kind = 'staff'`),
    rank: integer('rank').notNull().default(0),
    active: boolean('active').notNull().default(true),
    superuser: boolean('superuser').notNull().default(false),
    /** A program's account, which has tokens and to which nobody signs in. */
    service: boolean('service').notNull().default(false),
    /** Where mail goes instead. Set only once its owner has followed a link sent there. */
    preferredEmail: varchar('preferred_email', { length: 254 }),
    phone: varchar('phone', { length: 32 }),
    jobTitle: varchar('job_title', { length: 200 }),
    company: varchar('company', { length: 200 }),
    demo: boolean('demo').notNull().default(false),
    firstSignInAt: timestamp('first_sign_in_at', { withTimezone: true }),
    createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
  },
  (user) => [
    uniqueIndex('users_email_key').on(sql`lower(${user.email})`),
    index().on(user.superuser),
    check('users_job_title_check', sql`kind = 'staff' or job_title is null`),
    check('users_company_check', sql`kind = 'customer' or company is null`),
  ],
);

/** A table apart from `users`, so that no resource, history or export can reach a hash. */
export const passwords = accountsSchema.table('passwords', {
  userId: userIdColumn('user_id')
    .primaryKey()
    .references(() => users.id, { onDelete: 'cascade' }),
  hash: text('hash').notNull(),
});

export type User = typeof users.$inferSelect;
