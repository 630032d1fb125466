import { type Access, AmbitError, unrestricted } from '@ambit/permissions';
import type { User } from '../schema/index.ts';
import { type UserId, userIdOf } from '../schema/index.ts';
import type { Services, UsersConfig } from '../services/index.ts';
import { assertMakesAccounts } from './other-app.ts';
import { nameColumns, propertyOf } from './own-table/columns.ts';
import { setFlag } from './set-flag.ts';

type NewAccount = Pick<User, 'email' | 'name'> & Partial<Pick<User, 'kind' | 'superuser' | 'service'>>;

/** Makes an account as the system, but by the dashboard's own path: the same checks, default groups and history. */
export async function createAccount(
  services: Services,
  access: Access,
  account: NewAccount,
  reason: string,
): Promise<UserId> {
  const { catalog, users } = services;
  assertMakesAccounts(users);
  const own = users.config.users;
  if (own && account.service) {
    throw new AmbitError(
      'PRECONDITION_FAILED',
      'Make a service account in the app that the users table belongs to, and mark it by "users.service" in the config.',
    );
  }
  return unrestricted(access, 'an account is made for someone who has none').access.transaction(
    async (system) => {
      const values = own ? valuesFor(own, account) : account;
      const id = userIdOf((await catalog().open(system, 'user').create({ values, reason })).id);
      if (own && account.superuser) await setFlag(services, system, { id, change: 'promote', reason });
      return id;
    },
  );
}

function valuesFor(config: UsersConfig, { email, name }: NewAccount): Record<string, string> {
  const [nameColumn] = nameColumns(config);
  return {
    ...(nameColumn && { [propertyOf(nameColumn)]: name }),
    ...(config.email && { [propertyOf(config.email)]: email }),
  };
}
