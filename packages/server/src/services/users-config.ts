import type { Resource, RowId } from '@ambit/permissions';
import type { SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';

/** A boolean column, or a condition on the table's columns, such as `eq(people.role, 'admin')`. */
export type Flag = PgColumn | SQL;

/** A project's own table of users. Ambit adds no column to it. */
export interface UsersConfig {
  table: PgTable;
  /** Unique, and an integer, a uuid or text. */
  key: PgColumn;
  /** Where mail goes. People sign in with it too, if no other row has the same. */
  email?: PgColumn;
  /** A unique name to sign in with. One of this and `email` is needed. */
  username?: PgColumn;
  /** Several columns are joined by spaces. */
  name?: PgColumn | readonly PgColumn[];
  /** Without it, Ambit keeps beside the table whom it has deactivated. */
  active?: Flag;
  /** Read by the rule `staff`. Without it, nobody is staff. */
  staff?: Flag;
  /** Without it, Ambit keeps beside the table whom it has made a superuser. */
  superuser?: Flag;
  /** Marks the service accounts, to which Ambit lets nobody sign in. Without it, there are none. */
  service?: Flag;
  /** The hashes that your app stores. Ambit checks passwords against them, and never writes or shows one. */
  password?: PgColumn;
  /** Further columns for the resource `user` to show, by their names in the table. It leaves out the rest. */
  fields?: NonNullable<Resource['declaration']['config']['fields']>;
}

/** The part of a project's config that says who its users are, and how they sign in. */
export interface AccountsConfig {
  /** Without it, Ambit's ready-made table serves. */
  users?: UsersConfig;
  /**
   * For an app with sessions of its own: gives the key of the user whom a request's headers prove, or null.
   * It replaces Ambit's sign-in. API tokens go on working.
   *
   * @example async (request) => (await auth.api.getSession({ headers: request.headers }))?.user.id
   */
  authenticate?(request: Request): Promise<RowId | null | undefined> | RowId | null | undefined;
  /** With `authenticate`, the pages of your app to which the dashboard sends people. */
  signInUrl?: string;
  signOutUrl?: string;
}
