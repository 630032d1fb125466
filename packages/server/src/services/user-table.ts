import type { Database, ObjectType, Policy } from '@ambit/permissions';
import { eq, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { User, UserId } from '../schema/index.ts';
import type { AccountsConfig, Flag } from './users-config.ts';

/** A user as the server knows them, whichever table they are in. */
export interface Account
  extends Pick<
    User,
    'name' | 'kind' | 'active' | 'staff' | 'superuser' | 'service' | 'demo' | 'preferredEmail' | 'phone'
  > {
  id: UserId;
  /** Empty if they have none. */
  email: string;
  /** Only in a project's own table. */
  username?: string | null;
  /** Only in the ready-made table. */
  firstSignInAt?: Date | null;
}

/** The users table, ready-made or the project's own, with all that is built on its key. */
export interface UserTable {
  table: PgTable;
  key: PgColumn;
  active: Flag;
  superuser: Flag;
  staff?: Flag;
  label: PgColumn;
  /** What to select for an `Account`. */
  account: { [Name in keyof Account]: PgColumn | SQL<Account[Name]> };
  types: Record<'user' | 'group', ObjectType<string, PgTable>>;
  memberships: PgTable & Record<'groupId' | 'userId', PgColumn>;
  policies: Policy[];
  /** Finds nobody if several have the address. */
  byEmail(db: Database, email: string): Promise<Account | undefined>;
}

export interface Users extends UserTable {
  config: AccountsConfig;
}

export async function findAccounts(
  db: Database,
  { account, table }: Pick<UserTable, 'account' | 'table'>,
  where: SQL,
  limit: number,
): Promise<Account[]> {
  const found = await db.select(account).from(table).where(where).limit(limit);
  // Drizzle cannot tell the values' types from columns that are known only at run time.
  return found as unknown as Account[];
}

export async function accountById(db: Database, users: UserTable, id: UserId): Promise<Account | undefined> {
  const [found] = await findAccounts(db, users, eq(users.key, id), 1);
  return found;
}

/** What a person types to sign in. */
export function loginOf({ username, email }: Account): string {
  return username || email;
}
