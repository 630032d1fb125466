import { objectType, policy, resource, staff } from '@ambit/permissions';
import { allows } from '@ambit/permissions/trpc';
import { defineConfig, procedure } from '@ambit/server';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { modules } from './ambit/resources';

const books = pgTable('books', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  title: text().notNull(),
  stars: integer(),
});

const book = objectType('book', books, { actions: ['view', 'create', 'update'] });
const bookPolicy = policy(book, () => ({ view: staff, create: staff, update: staff }));
const bookResource = resource(book, { label: books.title });

export default defineConfig({
  name: 'Bookshop',
  resources: [...modules, { bookPolicy, bookResource }],
  migrations: 'ambit/schema/migrations',
  procedures: { openingHours: procedure.use(allows(staff)).query(() => 'Nine to five') },
});
