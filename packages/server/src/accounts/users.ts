import { type Access, AmbitError, type Database, type RowId, unrestricted } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { memberships, userIdOf, users } from '../schema/index.ts';
import type { AccountsConfig } from '../services/index.ts';
import { type Account, accountById, findAccounts, type Users, type UserTable } from '../services/index.ts';
import { emailAddress, userByEmail } from './emails.ts';
import { ownUserTable } from './own-table/own-user-table.ts';
import { accountPolicies } from './policies.ts';
import { group, user } from './types.ts';

export function usersOf(config: AccountsConfig): Users {
  return { ...(config.users ? ownUserTable(config.users) : readyMadeTable()), config };
}

function readyMadeTable(): UserTable {
  const { id, name, email, kind, active, staff, superuser, service, demo } = users;
  const { preferredEmail, phone, firstSignInAt } = users;
  return {
    table: users,
    key: id,
    active,
    staff,
    superuser,
    label: name,
    account: {
      id,
      name,
      email,
      kind,
      active,
      staff,
      superuser,
      service,
      demo,
      preferredEmail,
      phone,
      firstSignInAt,
    },
    types: { user, group },
    memberships,
    policies: accountPolicies,
    byEmail: userByEmail,
  };
}

/** A user name comes before an address, and must have its letter case, as in Django. */
export async function accountByLogin(
  db: Database,
  table: Users,
  login: string,
): Promise<Account | undefined> {
  const username = table.config.users?.username;
  const [named, namesake] = username && login ? await findAccounts(db, table, eq(username, login), 2) : [];
  if (named) return namesake ? undefined : named;
  return emailAddress.safeParse(login).success ? table.byEmail(db, login) : undefined;
}

/** As `access.require`, for a user. */
export async function requireAccount(
  table: Users,
  access: Access,
  action: string,
  id: RowId,
): Promise<Account> {
  await access.require(table.types.user, action, id);
  const account = await accountById(
    unrestricted(access, 'the caller may see this user').db,
    table,
    userIdOf(id),
  );
  if (!account) throw new AmbitError('NOT_FOUND', 'This user was not found.');
  return account;
}
