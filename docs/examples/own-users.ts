import { accountTypes, defineConfig, type UsersConfig } from '@ambit/server';
import { boolean, pgTable, serial, text } from 'drizzle-orm/pg-core';

const authUserTable = pgTable('auth_user', {
  id: serial('id').primaryKey(),
  password: text('password').notNull(),
  username: text('username').notNull(),
  email: text('email').notNull(),
  firstName: text('first_name').notNull(),
  lastName: text('last_name').notNull(),
  isActive: boolean('is_active').notNull(),
  isStaff: boolean('is_staff').notNull(),
  isSuperuser: boolean('is_superuser').notNull(),
});

export const users = {
  table: authUserTable,
  key: authUserTable.id,
  email: authUserTable.email,
  username: authUserTable.username,
  name: [authUserTable.firstName, authUserTable.lastName],
  active: authUserTable.isActive,
  staff: authUserTable.isStaff,
  superuser: authUserTable.isSuperuser,
  password: authUserTable.password,
} satisfies UsersConfig;

export const { user, group } = accountTypes(users);

declare function readSession(request: Request): Promise<{ userId: number } | null>;

export default defineConfig({
  users,
  authenticate: async (request) => (await readSession(request))?.userId,
  signInUrl: '/login',
  signOutUrl: '/logout',
});
