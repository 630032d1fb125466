import { users } from '@ambit/server/schema';
import { boolean, index, integer, pgEnum, pgTable, text, unique, varchar } from 'drizzle-orm/pg-core';

const id = () => integer('id').primaryKey().generatedByDefaultAsIdentity();
const organizationId = () =>
  integer('organization_id')
    .notNull()
    .references(() => organizations.id, { onDelete: 'cascade' });

export const organizations = pgTable('organizations', {
  id: id(),
  name: varchar('name', { length: 200 }).notNull(),
});

export const memberRole = pgEnum('member_role', ['member', 'admin', 'owner']);

/** An invitation is a row with an address and no user. Accepting it swaps the one for the other. */
export const members = pgTable(
  'members',
  {
    id: id(),
    organizationId: organizationId(),
    userId: integer('user_id').references(() => users.id, { onDelete: 'cascade' }),
    email: varchar('email', { length: 254 }),
    role: memberRole('role').notNull().default('member'),
  },
  ({ organizationId, userId, email }) => [
    unique().on(userId, organizationId),
    unique().on(email, organizationId),
    index().on(organizationId),
  ],
);

export const projects = pgTable(
  'projects',
  {
    id: id(),
    organizationId: organizationId(),
    name: varchar('name', { length: 200 }).notNull(),
    notes: text('notes'),
    contactId: integer('contact_id').references(() => members.id, { onDelete: 'set null' }),
    private: boolean('private').notNull().default(false),
    archived: boolean('archived').notNull().default(false),
  },
  ({ organizationId, name, contactId }) => [unique().on(organizationId, name), index().on(contactId)],
);
