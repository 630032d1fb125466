import { sql } from 'drizzle-orm';
import {
  createAmbit,
  createCatalog,
  type Database,
  objectType,
  policy,
  resource,
  signedIn,
} from '../../src/index.ts';
import { grants, roles, tenantRoles } from '../../src/schema/tables.ts';
import {
  createSchema,
  DATES,
  declare,
  link,
  links,
  people,
  store,
  tables,
  users,
} from '../agreement/translate.ts';
import { ENDS, TYPES, type World } from '../agreement/world.ts';

// A random world as an app that people change: with resources, links and foreign keys.

/** Foreign keys that cascade and that clear. Nothing protects a reference to a doc, so that may dangle. */
export async function createAppSchema(db: Database) {
  await createSchema(db);
  const keys = [
    ...TYPES.flatMap((type) => [
      [type, '"ownerId"', 'people', 'set null'],
      [type, 'team', 'team', 'set null'],
      [type, 'folder', 'folder', type === 'doc' ? 'cascade' : 'set null'],
      ['links', `from_${type}`, type, 'cascade'],
    ]),
    ['links', '"user"', 'people', 'cascade'],
    ['links', 'to_team', 'team', 'cascade'],
    ['links', 'to_folder', 'folder', 'set null'],
  ];
  for (const [table, column, target, action] of keys) {
    await db.execute(
      sql.raw(`alter table ${table} add foreign key (${column}) references ${target}
        on delete ${action} deferrable initially deferred`),
    );
  }
}

/** Anyone may ask for any change, so that little but the gate stands in the way. */
export async function openApp(db: Database, world: World, everyoneShares: boolean) {
  const open = () => signedIn;
  const { types, policies } = declare(world, {
    view: open,
    create: open,
    update: open,
    delete: open,
    share: (_, can) => (everyoneShares ? signedIn : can('write')),
  });
  const actions = ['view', 'create', 'update', 'delete', 'share'] as const;
  const [person, joinRow] = [
    objectType('person', people, { actions }),
    objectType('joinRow', links, { actions }),
  ];
  const anyone = () => Object.fromEntries(actions.map((action) => [action, signedIn]));
  const ambit = createAmbit({
    db,
    users,
    policies: [...policies, policy(person, anyone), policy(joinRow, anyone)],
    prepare: false,
  });
  await ambit.migrate();

  for (const row of Object.values(world.rows).flat()) {
    for (const type of ['team', 'folder'] as const) if (row.parents[type] === 5) row.parents[type] = null;
  }
  await db.transaction((tx) => store(tx, world));

  const extras = { kind: {}, ends: {} };
  const catalog = createCatalog([
    resource(joinRow),
    resource(person, {
      links: {
        teams: { from: links.user, to: link('from', 'team'), references: types.team, fields: extras },
      },
    }),
    ...TYPES.map((type) =>
      resource(types[type], {
        links: {
          members: { from: link('from', type), to: links.user, references: person, fields: extras },
          ...Object.fromEntries(
            TYPES.map((to) => [
              `${to}s`,
              { from: link('from', type), to: link('to', to), references: types[to] },
            ]),
          ),
        },
      }),
    ),
  ]);
  return { ambit, catalog, types };
}

const idOf = (key: unknown) => (key === null || key === '' ? null : Number(String(key).replace(/\D/g, '')));
const endOf = (date: Date | null) => ENDS.find((end) => DATES[end]?.getTime() === date?.getTime());

function listById<Row extends { id: unknown }, Item>(rows: Row[], item: (row: Row) => Item) {
  const list: Item[] = [];
  for (const row of rows) list[Number(idOf(row.id)) - 1] = item(row);
  return list;
}

/** The world as the database has it, so that the test need not know what any change should do. */
export async function readWorld(
  db: Database,
  { policies, request, walls, activeTeam }: World,
): Promise<World> {
  const [storedRoles, joinRows] = [await db.select().from(roles), await db.select().from(links)];
  const included = (type: string, name: string) =>
    storedRoles.find((role) => role.type === type && role.name === name)?.includes ?? [];
  const byType = async (read) =>
    Object.fromEntries(await Promise.all(TYPES.map(async (type) => [type, await read(type)])));
  const ends = (row, end: string) =>
    TYPES.flatMap((type) =>
      row[`${end}_${type}`] === null ? [] : { type, id: idOf(row[`${end}_${type}`]) },
    );

  const local = await db.select().from(tenantRoles);
  const stored = (await db.select().from(grants)).map((grant) => ({
    type: grant.targetType,
    id: idOf(grant.targetId),
    permission: grant.permission,
    ends: endOf(grant.expiresAt),
    subject: { '@public': 'public', '@signed-in': 'signedIn', '@user': { user: idOf(grant.subjectId) } }[
      grant.subjectType
    ] ?? { group: `${grant.subjectType}#${grant.subjectPermission}`, id: idOf(grant.subjectId) },
  }));
  const localRoles = [];
  for (const { tenantId, type, includes } of local)
    localRoles[Number(tenantId) - 1] = { ...localRoles[Number(tenantId) - 1], [type]: includes };

  return {
    request,
    walls,
    activeTeam,
    localRoles,
    localGrants: stored.flatMap(({ permission, ...grant }) =>
      local
        .filter(({ id }) => permission === `local@${id}`)
        .map(({ tenantId }) => ({ ...grant, team: Number(tenantId) })),
    ),
    policies: await byType((type) => ({
      ...policies[type],
      custom: included(type, 'custom'),
      addedToMember: included(type, 'member'),
    })),
    users: listById(await db.select().from(people), (user) => ({ ...user, inactive: !user.active })),
    rows: await byType(async (type) =>
      listById(await db.select().from(tables[type]), (row) => ({
        ...row,
        ends: endOf(row.ends),
        parents: Object.fromEntries(TYPES.map((parent) => [parent, idOf(row[parent])])),
      })),
    ),
    links: joinRows.flatMap((row) =>
      ends(row, 'from').flatMap((from) =>
        ends(row, 'to').map((to) => ({ fromType: from.type, from: from.id, toType: to.type, to: to.id })),
      ),
    ),
    members: joinRows
      .filter(({ kind, user }) => user !== null && (kind === 'member' || kind === 'owner'))
      .flatMap((row) =>
        ends(row, 'from').map((from) => ({ ...from, user: row.user, role: row.kind, ends: endOf(row.ends) })),
      ),
    grants: stored.filter(({ permission }) => !permission.includes('@')),
  } as World;
}
