import {
  type Access,
  type Database,
  type Guard,
  type Resource,
  type RowId,
  resource,
  unrestricted,
} from '@ambit/permissions';
import { type UserId, userIdOf } from '../../schema/index.ts';
import type { Services, UsersConfig } from '../../services/index.ts';
import { type Account, accountById } from '../../services/index.ts';
import { afterAccountChange } from '../account-change.ts';
import { mailLink } from '../account-mail.ts';
import { unlinkAction } from '../identities.ts';
import { keepsPasswords } from '../other-app.ts';
import { storedHash } from '../passwords.ts';
import { nobodySignsIn } from '../sign-ins.ts';
import { refuseTakeover } from '../takeover.ts';
import { nameColumns, propertyOf } from './columns.ts';
import { type KeptFlag, keepFlag } from './kept-flags.ts';
import { userFields } from './user-fields.ts';

type Config = Resource['declaration']['config'];
type Action = NonNullable<Config['actions']>[string];
type Subject = { access: Access; row: Record<string, unknown> };

const tablesOf = (access: Access): Database =>
  unrestricted(access, "an account's flags and credentials are no resource").db;

/** The resource `user`, on a project's own table. */
export function ownUserResource(services: Services, config: UsersConfig): Resource {
  const { users } = services;
  const { key, email, username, active, superuser } = config;
  const idOf = (row: Subject['row']): UserId => userIdOf(row[propertyOf(key)] as RowId);

  async function accountOf({ access, row }: Subject): Promise<Account> {
    const account = await accountById(tablesOf(access), users, idOf(row));
    if (!account) throw new Error('A user was not found during a write to them.');
    return account;
  }

  const requires = (message: string, test: (account: Account) => boolean): Guard<Subject['row']> => ({
    message,
    allows: async (subject) => test(await accountOf(subject)),
  });

  const setting =
    (flag: KeptFlag, isSet: boolean): Action['run'] =>
    async (subject) => {
      const before = await accountOf(subject);
      await keepFlag(tablesOf(subject.access), before.id, flag, isSet);
      await afterAccountChange(services, subject.access, await accountOf(subject), before);
    };
  const isActive = requires('This account is deactivated.', (account) => account.active);
  const activity: Config['actions'] = {
    deactivate: { permission: 'manage', guard: isActive, run: setting('deactivated', true) },
    reactivate: {
      permission: 'manage',
      guard: requires('This account is active.', (account) => !account.active),
      run: setting('deactivated', false),
    },
  };
  const rank: Config['actions'] = {
    promote: {
      title: 'Make superuser',
      permission: 'administer',
      guard: requires('This is a superuser already.', (account) => !account.superuser),
      run: setting('superuser', true),
    },
    demote: {
      title: 'Remove as superuser',
      permission: 'administer',
      guard: requires('This is no superuser.', (account) => account.superuser),
      run: setting('superuser', false),
    },
  };
  const invite: Action = {
    title: 'Send invitation',
    permission: 'manage',
    guard: [
      isActive,
      requires(nobodySignsIn, (account) => !account.service),
      requires('This person has no address.', (account) => account.email !== ''),
      {
        message: 'This person has already accepted their invitation.',
        allows: async ({ access, row }) => !(await storedHash(tablesOf(access), users, idOf(row))),
      },
    ],
    async run(subject) {
      const { id, email } = await accountOf(subject);
      await mailLink(services, tablesOf(subject.access), { purpose: 'invitation', userId: id, email });
    },
  };

  // A flag may be a condition, which only the database can judge, so the account is read on both sides of a write.
  const earlier = new WeakMap<Access, Map<UserId, Account>>();
  const texts = [
    ...new Set([username, ...nameColumns(config), email].filter((column) => column !== undefined)),
  ];
  const declared: Config = {
    section: 'People',
    label: users.label,
    sort: [[users.label, 'asc']],
    search: texts,
    history: 'seeDetails',
    fields: userFields(services.settings, config),
    links: { groups: { from: users.memberships.userId, to: users.memberships.groupId, write: 'administer' } },
    hooks: {
      afterCreate: async (subject) => refuseTakeover(subject.access, await accountOf(subject)),
      async beforeUpdate(subject) {
        const accounts = earlier.get(subject.access) ?? new Map<UserId, Account>();
        earlier.set(subject.access, accounts.set(idOf(subject.row), await accountOf(subject)));
      },
      async afterUpdate(subject) {
        const before = earlier.get(subject.access)?.get(idOf(subject.row));
        if (!before) throw new Error('A user was written without being read first.');
        await afterAccountChange(services, subject.access, await accountOf(subject), before);
      },
    },
    actions: {
      ...(!active && activity),
      ...(!superuser && rank),
      ...(keepsPasswords(users) && { invite }),
      ...(services.settings.oidc && { unlink: unlinkAction(idOf) }),
    },
  };
  // The table's shape is known only at run time, so there is nothing for `resource` to infer.
  return resource(users.types.user, declared as never);
}
