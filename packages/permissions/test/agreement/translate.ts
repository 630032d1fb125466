import { sql } from 'drizzle-orm';
import { boolean, integer, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import {
  actor,
  actorWhere,
  all,
  any,
  canOn,
  type Database,
  everyone,
  first,
  matches,
  not,
  now,
  objectType,
  onRequest,
  policy,
  type Rule,
  requested,
  signedIn,
  staff,
  through,
  via,
  where,
  xor,
} from '../../src/index.ts';
import { grants, roles, tenantRoles } from '../../src/schema/tables.ts';
import { createTables } from '../support/tables.ts';
import { ACTIONS, type Expr, GROUPS, ROLES, TYPES, type TypeName, type World } from './world.ts';

export const people = pgTable('people', {
  id: integer().primaryKey(),
  active: boolean(),
  superuser: boolean(),
  staff: boolean(),
  rank: integer(),
  tags: integer().array(),
});
export const users = {
  table: people,
  key: people.id,
  active: people.active,
  superuser: people.superuser,
  staff: people.staff,
};

/** Folders have text keys that are no numbers, so a cast of the wrong type's key would fail. */
export const keyOf = (type: string, id: number) => (type === 'folder' ? `f,"${id}` : id);
const keyColumn = (type: TypeName) => (type === 'folder' ? text() : integer());

const rowTable = (type: TypeName) =>
  pgTable(type, {
    id: keyColumn(type).primaryKey(),
    flag: boolean(),
    rank: integer(),
    tags: integer().array(),
    ownerId: integer(),
    ends: timestamp({ withTimezone: true }),
    team: keyColumn('team'),
    folder: keyColumn('folder'),
    doc: keyColumn('doc'),
  });
export const tables = { team: rowTable('team'), folder: rowTable('folder'), doc: rowTable('doc') };
export const links = pgTable('links', {
  id: serial().primaryKey(),
  kind: text(),
  ends: timestamp({ withTimezone: true }),
  ...Object.fromEntries(
    TYPES.flatMap((type) => ['from', 'to'].map((end) => [`${end}_${type}`, keyColumn(type)])),
  ),
  user: integer(),
});
export const link = (end: 'from' | 'to', type: TypeName) => Reflect.get(links, `${end}_${type}`);

export const createSchema = (db: Database) => createTables(db, [people, links, ...Object.values(tables)]);

export const DATES = {
  already: new Date('2001-01-01'),
  soon: new Date('2500-01-01'),
  later: new Date('2999-01-01'),
  never: null,
};
const isCurrent = (table: typeof tables.doc) =>
  matches(table, 'it has not ended', (row) => sql`${row.ends} is null or ${row.ends} > now()`);
const listedAs = (name: TypeName, role: string) =>
  through(
    link('from', name),
    links.user,
    all(where(links.kind, '=', role), any(where(links.ends, 'is null'), where(links.ends, '>', now))),
  );

/** `more` adds actions to each type, with their rules. */
export function declare(
  world: World,
  more: Record<string, (name: TypeName, can: (action: string) => Rule<string>) => Rule<string>> = {},
) {
  const typeOf = (name: TypeName, walls: object) => {
    const { member, owner, public: isPublic, signedIn } = world.policies[name];
    return objectType<string, typeof tables.doc, string, string>(name, tables[name], {
      actions: [...ACTIONS, ...Object.keys(more)],
      roles: { member, owner, everything: ACTIONS },
      holders: {
        owner: [tables[name].ownerId, listedAs(name, 'owner')],
        member: listedAs(name, 'member'),
      },
      groups: GROUPS.filter((group) => group.startsWith(name)).map((group) => group.split('#')[1] as string),
      public: isPublic,
      signedIn: signedIn || isPublic,
      ...(world.walls !== 'none' && walls),
    });
  };
  const team = typeOf('team', {
    asTenant: { members: 'member', ...(world.walls === 'active tenant' && { active: 'team' }) },
  });
  const folder = typeOf('folder', { tenant: [tables.folder.team, team] });
  const types = { team, folder, doc: typeOf('doc', { tenant: [tables.doc.folder, folder] }) };

  const policies = TYPES.map((name) => {
    const table = tables[name];
    const relations = Object.entries(world.policies[name].relations);
    const groupOf = (group: string) =>
      [types[group.split('#')[0] as TypeName], group.split('#')[1] as string] as const;
    const groups = Object.fromEntries(relations.map(([each, spec]) => [each, spec.groups.map(groupOf)]));
    return policy(
      types[name],
      ({ granted, can, holds }) => {
        const leaves = {
          everyone,
          signedIn,
          staff,
          granted,
          senior: actorWhere(people.rank, '>=', 1),
          office: onRequest('from the office', (request) => request.inOffice === true),
          flag: where(table.flag),
          unranked: where(table.rank, 'is null'),
          outranks: where(table.rank, '<=', actor(people.rank)),
          current: isCurrent(table),
          running: where(table.ends, '>', now),
          chosen: where(table.rank, '=', requested('rank')),
          claimed: where(table.rank, 'in', requested('ranks')),
          tagged: where(table.tags, 'contains', 1),
          inAudience: where(table.tags, 'overlaps', actor(people.tags)),
          listsMe: where(table.tags, 'contains', actor(people.id)),
          mine: where(table.ownerId, '=', actor(people.id)),
        };
        const rule = (expr: Expr): Rule<string> => {
          switch (expr.is) {
            case 'first':
              return first(2, rule(expr.of), [[table.id, 'desc']]);
            case 'not':
              return not(rule(expr.of));
            case 'any':
            case 'all':
            case 'xor':
              return { any, all, xor }[expr.is](rule(expr.of[0]), rule(expr.of[1]));
            case 'same':
              return ROLES.includes(expr.name) ? holds(expr.name) : can(expr.name);
            case 'parent':
              return via(table[expr.type], types[expr.type], expr.name);
            case 'linked':
              return via(through(link('from', name), link('to', expr.type)), types[expr.type], expr.name);
            case 'fixed':
              return canOn(types[expr.type], expr.name, keyOf(expr.type, 1));
            default:
              return leaves[expr.is];
          }
        };
        return Object.fromEntries([
          ...relations.flatMap(([each, { allow, deny }]) =>
            allow ? [[each, deny ? { allow: rule(allow), deny: rule(deny) } : rule(allow)]] : [],
          ),
          ...Object.entries(more).map(([action, ruleFor]) => [action, ruleFor(name, can)]),
        ]);
      },
      { groups },
    );
  });
  return { types, policies };
}

/** By plain SQL, so that the world may hold grants which `grant` would refuse, and which must not count. */
export async function store(db: Database, world: World) {
  await db.execute(sql`delete from ambit.grants; delete from ambit.roles; delete from ambit.tenant_roles; delete from people; delete from links;
    delete from team; delete from folder; delete from doc`);
  await db
    .insert(people)
    .values(world.users.map((user, index) => ({ ...user, id: index + 1, active: !user.inactive })));
  for (const type of TYPES) {
    const rows = world.rows[type].map(({ parents, ...row }, index) => ({
      ...row,
      id: keyOf(type, index + 1),
      ends: DATES[row.ends],
      ...Object.fromEntries(
        TYPES.map((parent) => [parent, parents[parent] && keyOf(parent, parents[parent])]),
      ),
    }));
    await db.insert(tables[type]).values(rows);
  }
  await db.insert(links).values([
    // A link names a user too, whom only the condition on `kind` keeps from being a member.
    ...world.links.map(({ fromType, from, toType, to }) => ({
      kind: 'link',
      user: to,
      [`from_${fromType}`]: keyOf(fromType, from),
      [`to_${toType}`]: keyOf(toType, to),
    })),
    ...world.members.map(({ type, id, user, role, ends }) => ({
      kind: role,
      ends: DATES[ends],
      user,
      [`from_${type}`]: keyOf(type, id),
    })),
  ]);
  await db.insert(roles).values(
    TYPES.flatMap((type) => [
      { type, name: 'custom', includes: world.policies[type].custom },
      { type, name: 'member', includes: world.policies[type].addedToMember },
    ]),
  );
  // Of two grants that differ only in their end, the table keeps the first; so the current ones go first.
  const lasting = [...world.grants, ...(await storeLocalRoles(db, world))].toSorted(
    (a, b) => Number(a.ends === 'already') - Number(b.ends === 'already'),
  );
  await db
    .insert(grants)
    .values(
      lasting.map((grant) => ({
        targetType: grant.type,
        targetId: grant.id === null ? null : String(keyOf(grant.type, grant.id)),
        permission: grant.permission,
        expiresAt: DATES[grant.ends],
        ...subjectColumns(grant.subject),
      })),
    )
    .onConflictDoNothing();
}

/** Returns the grants of those roles. */
async function storeLocalRoles(db: Database, { walls, localRoles, localGrants }: World) {
  if (walls === 'none') return [];
  const stored = await db
    .insert(tenantRoles)
    .values(
      localRoles.flatMap((byType, index) =>
        TYPES.map((type) => ({
          tenantType: 'team',
          tenantId: String(index + 1),
          type,
          name: 'local',
          includes: byType[type],
        })),
      ),
    )
    .returning();
  return localGrants.map(({ team, ...grant }) => {
    const role = stored.find(({ tenantId, type }) => tenantId === String(team) && type === grant.type);
    return { ...grant, permission: `local@${role?.id}` };
  });
}

function subjectColumns(subject: World['grants'][number]['subject']) {
  if (typeof subject === 'string') return { subjectType: subject === 'public' ? '@public' : '@signed-in' };
  if ('user' in subject) return { subjectType: '@user', subjectId: String(subject.user) };
  const [subjectType = '', subjectPermission] = subject.group.split('#');
  return { subjectType, subjectPermission, subjectId: String(keyOf(subjectType, subject.id)) };
}
