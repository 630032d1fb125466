import { createHash } from 'node:crypto';
import { SetupError } from '@ambit/server/database';
import { displayName, type ForeignKey, keeperOf, type Relation, referenceFrom } from '../introspect/index.ts';

/** A table whose rows each give one permission to a user or a group. */
export interface Source {
  relation: Relation;
  /** The column that names the user or group. */
  holder: string;
  to: 'user' | 'group';
  /** On every row of a model, on the row named in `object_pk`, or on the one that a foreign key leads to. */
  on: 'model' | 'generic' | ForeignKey;
}

/** Where Django keeps who may do what. */
export interface DjangoTables {
  users: Relation;
  groups: Relation;
  memberships: { relation: Relation; user: string; group: string };
  permissions: Relation;
  contentTypes: Relation;
  sources: Source[];
}

/** The name as Django stores it: one that is too long for Postgres ends in a hash. */
export function truncated(name: string): string {
  return name.length <= 63
    ? name
    : name.slice(0, 59) + createHash('md5').update(name).digest('hex').slice(0, 4);
}

export function sibling(relations: Relation[], { schema }: Relation, name: string): Relation | undefined {
  return relations.find((other) => other.schema === schema && other.name === truncated(name));
}

function columnTo({ foreignKeys }: Relation, target: Relation): string | undefined {
  return foreignKeys.find((key) => key.target === target.id)?.columns[0];
}

/** Grants name users by their keys, so Ambit's users must be the very table that Django's permissions refer to. */
export function findDjangoTables(relations: Relation[], usersId: string): DjangoTables {
  const users = relations.find(({ id }) => id === usersId);
  const found = users && tablesAround(relations, users);
  if (found) return found;
  const theirs = relations.find((relation) => tablesAround(relations, relation));
  throw new SetupError(
    theirs
      ? `Django's permissions belong to the users in ${displayName(theirs)}, and this project has other users. Start a project with: ambit init --users ${displayName(theirs)}`
      : "--guardian needs Django's tables of users, groups and permissions, and this database has none. Check DATABASE_URL.",
  );
}

function tablesAround(relations: Relation[], users: Relation): DjangoTables | undefined {
  const [groups, permissions, contentTypes, memberships, ofUsers, ofGroups] = [
    ...['auth_group', 'auth_permission', 'django_content_type'],
    ...[`${users.name}_groups`, `${users.name}_user_permissions`, 'auth_group_permissions'],
  ].map((name) => sibling(relations, users, name));
  if (!groups || !permissions || !contentTypes || !memberships || !ofUsers || !ofGroups) return undefined;
  const [user, group, holder] = [
    columnTo(memberships, users),
    columnTo(memberships, groups),
    columnTo(ofUsers, users),
  ];
  if (!user || !group || !holder) return undefined;

  const objectSources = relations.flatMap((relation): Source[] => {
    const on = objectsOf(relation);
    if (!on || referenceFrom(relation, 'permission_id')?.target !== permissions.id) return [];
    if (referenceFrom(relation, 'user_id')?.target === users.id)
      return [{ relation, holder: 'user_id', to: 'user', on }];
    if (referenceFrom(relation, 'group_id')?.target === groups.id)
      return [{ relation, holder: 'group_id', to: 'group', on }];
    return [];
  });
  const sources: Source[] = [
    { relation: ofUsers, holder, to: 'user', on: 'model' },
    { relation: ofGroups, holder: 'group_id', to: 'group', on: 'model' },
    ...objectSources,
  ];
  return {
    users,
    groups,
    memberships: { relation: memberships, user, group },
    permissions,
    contentTypes,
    sources,
  };
}

function objectsOf(relation: Relation): Source['on'] | undefined {
  const has = (name: string): boolean => relation.columns.some((column) => column.name === name);
  if (!has('id')) return undefined;
  return has('object_pk') ? 'generic' : referenceFrom(relation, 'content_object_id');
}

/** The tables that a Django site with users keeps for itself, its permissions included. None in any other database. */
export function bookkeepingTables(relations: Relation[]): Relation[] {
  const found = relations.flatMap((users) => {
    const tables = tablesAround(relations, users);
    if (!tables) return [];
    const { memberships, permissions, sources } = tables;
    const housekeeping = relations.filter((relation) => keeperOf(relation) === 'Django');
    return [...housekeeping, permissions, memberships.relation, ...sources.map(({ relation }) => relation)];
  });
  return relations.filter((relation) => found.includes(relation));
}
