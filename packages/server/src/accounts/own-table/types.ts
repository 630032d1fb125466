import { objectType, through } from '@ambit/permissions';
import { bigint, integer, type PgColumn, type PgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { accountsSchema, groups } from '../../schema/index.ts';
import type { UsersConfig } from '../../services/index.ts';
import { groupPermissions } from '../types.ts';
import { canCreateRows, checkUsersConfig, keyTypeOf } from './columns.ts';

/** The table of memberships once more, with the key's type, since rules and links need to know where it leads. */
function membershipsOf(key: PgColumn) {
  const userId = {
    bigint: bigint('user_id', { mode: key.dataType === 'bigint' ? 'bigint' : 'number' }),
    uuid: uuid('user_id'),
    text: text('user_id'),
  }[keyTypeOf(key)];
  return accountsSchema.table(
    'memberships',
    {
      groupId: integer('group_id')
        .notNull()
        .references(() => groups.id, { onDelete: 'cascade' }),
      userId: userId.notNull().references(() => key, { onDelete: 'cascade' }),
    },
    (membership) => [primaryKey({ columns: [membership.groupId, membership.userId] })],
  );
}

function typesOf(config: UsersConfig) {
  const memberships = membershipsOf(config.key);
  // There is no `delete`: only the other app knows what must go with a user.
  const create = canCreateRows(config) ? (['create'] as const) : [];
  const user = objectType('user', config.table, {
    key: [config.key],
    actions: [
      'view',
      'list',
      'seeDetails',
      ...create,
      'update',
      'editProfile',
      'manage',
      'administer',
      'share',
      'viewAs',
      ...(config.service ? (['manageTokens'] as const) : []),
    ],
    roles: { viewer: ['view', 'list'], manager: ['viewer', 'seeDetails', 'manage'] },
    reads: ['seeDetails'],
  });
  const group = objectType('group', groups, {
    ...groupPermissions,
    holders: { member: through(memberships.groupId, memberships.userId) },
  });
  return { user, group, memberships };
}

const known = new WeakMap<PgTable, ReturnType<typeof typesOf>>();

/**
 * The object types of a project's own users, and of Ambit's groups of them, for rules and grants to name.
 *
 * @example export const { user, group } = accountTypes(users);
 */
export function accountTypes(config: UsersConfig): ReturnType<typeof typesOf> {
  checkUsersConfig(config);
  const types = known.get(config.table) ?? typesOf(config);
  known.set(config.table, types);
  return types;
}
