import { index, integer, primaryKey, text, varchar } from 'drizzle-orm/pg-core';
import { accountsSchema } from './accounts-schema.ts';
import { users } from './users.ts';

export const groupAudience = accountsSchema.enum('group_audience', ['everyone', 'staff', 'customer']);

export const groups = accountsSchema.table('groups', {
  id: integer('id').primaryKey().generatedByDefaultAsIdentity(),
  name: varchar('name', { length: 200 }).notNull().unique(),
  description: text('description'),
  /** Which new accounts join this group. */
  defaultFor: groupAudience('default_for'),
  /** The value in the identity provider's groups claim that stands for this group. */
  ssoName: varchar('sso_name', { length: 200 }),
});

export const memberships = accountsSchema.table(
  'memberships',
  {
    groupId: integer('group_id')
      .notNull()
      .references(() => groups.id, { onDelete: 'cascade' }),
    userId: integer('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
  },
  (membership) => [
    primaryKey({ columns: [membership.groupId, membership.userId] }),
    index().on(membership.userId, membership.groupId),
  ],
);
