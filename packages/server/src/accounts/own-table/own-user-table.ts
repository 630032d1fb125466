import { actor, all, any, matches, not as notRule, type Policy, policy, where } from '@ambit/permissions';
import { not, type SQL, sql } from 'drizzle-orm';
import { userIdOf } from '../../schema/index.ts';
import type { Flag, UsersConfig } from '../../services/index.ts';
import { findAccounts, type UserTable } from '../../services/index.ts';
import { groupPolicyOf, viewingPolicy } from '../policies.ts';
import { nameColumns, propertyOf } from './columns.ts';
import { hasKeptFlag } from './kept-flags.ts';
import { accountTypes } from './types.ts';

export function ownUserTable(config: UsersConfig): UserTable {
  const { memberships, ...types } = accountTypes(config);
  const { table, key, email, username, staff } = config;
  const { active = not(hasKeptFlag(key, 'deactivated')), superuser = hasKeptFlag(key, 'superuser') } = config;
  const account = accountOf({ ...config, active, superuser });
  const [name, ...otherNames] = nameColumns(config);
  return {
    table,
    key,
    active,
    superuser,
    ...(staff && { staff }),
    label: username ?? (name?.notNull && otherNames.length === 0 ? name : undefined) ?? email ?? key,
    account,
    types,
    memberships,
    policies: [userPolicyOf(config, superuser), groupPolicyOf(types, memberships), viewingPolicy],
    async byEmail(db, address) {
      if (!email) return undefined;
      const [found, other] = await findAccounts(
        db,
        { table, account },
        sql`lower(${email}) = lower(${address})`,
        2,
      );
      return other ? undefined : found;
    },
  };
}

function accountOf(config: UsersConfig): UserTable['account'] {
  const { key, email = null, username = null, active, staff, superuser, service } = config;
  const holds = (flag: Flag | undefined): SQL<boolean> => (flag ? sql`(${flag}) is true` : sql`false`);
  const text = (value: Flag | null): SQL<string> => sql`nullif(${value}::text, '')`;
  const fullName = sql`concat_ws(' ', ${sql.join([...nameColumns(config), null].map(text), sql`, `)})`;
  return {
    id: sql`${key}`.mapWith(userIdOf),
    name: sql`coalesce(${sql.join([fullName, username, email, key].map(text), sql`, `)})`,
    email: sql`coalesce(${text(email)}, '')`,
    username: text(username),
    kind: sql`case when ${holds(staff)} then 'staff' else 'customer' end`,
    active: holds(active),
    staff: holds(staff),
    superuser: holds(superuser),
    service: holds(service),
    demo: sql`false`,
    preferredEmail: sql`null`,
    phone: sql`null`,
  };
}

/** Nobody sees more of the other app's users than a grant says. What has no rule is for superusers. */
function userPolicyOf(config: UsersConfig, superuser: Flag): Policy {
  const { table, key } = config;
  const oneself = where(key, '=', actor(key));
  const isSuperuser = matches(
    table,
    'it is a superuser',
    (row) => sql`${row[propertyOf(key)]} in (select ${key} from ${table} where ${superuser})`,
  );
  return policy(accountTypes(config).user, ({ granted, can }) => ({
    view: any(oneself, granted),
    list: granted,
    seeDetails: any(oneself, granted),
    update: can('manage'),
    editProfile: oneself,
    manage: all(granted, notRule(isSuperuser)),
    viewAs: all(granted, can('view'), can('seeDetails')),
  }));
}
