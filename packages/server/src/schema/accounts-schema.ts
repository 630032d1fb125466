import { pgSchema } from 'drizzle-orm/pg-core';

/** Not `public`: a database that someone brings along often has a `users` table already. */
export const accountsSchema = pgSchema('ambit_accounts');
