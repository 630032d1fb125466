import { initTRPC } from '@trpc/server';
import { sql } from 'drizzle-orm';
import { getTableConfig } from 'drizzle-orm/pg-core';
import { createAmbit, everyRow, grant, holders, revoke, unrestricted } from '../../src/index.ts';
import { tableName } from '../../src/schema/database.ts';
import { type AmbitContext, permissionsRouter } from '../../src/trpc/index.ts';
import { outcome, serve } from '../resources/serve.ts';
import type { TestDatabase } from '../support/database.ts';
import { listEveryWay, SHAPES } from '../support/shapes.ts';
import { createTables } from '../support/tables.ts';
import { type Naming, officeNamed } from './office.ts';

const [ROOT, ANA, BO, CY] = [1, 2, 3, 4];
const reason = 'For the test';
const until = new Date('2999-01-01');

async function setUp({ db, client }: TestDatabase, naming: Naming) {
  const office = officeNamed(naming);
  const { people, teams, seats, folders, docs, tags, remarks } = office.tables;
  await client.unsafe('drop schema if exists ambit, public cascade; create schema public');
  if (naming.schema) await client`create schema ${client(naming.schema)}`;
  await createTables(db, Object.values(office.tables));
  for (const table of Object.values(office.tables)) {
    const added = naming.undeclared?.map((name) => `add "${name}" text`);
    if (added) await client.unsafe(`alter table ${tableName(table)} ${added.join(', ')}`);
    for (const key of getTableConfig(table).foreignKeys) {
      const { columns, foreignTable } = key.reference();
      await client.unsafe(`alter table ${tableName(table)} add foreign key (${columns[0].name})
        references ${tableName(foreignTable)} on delete ${key.onDelete}`);
    }
  }
  await client.unsafe(`create unique index my_names on ${tableName(docs)} (my_name)`);
  const names = (...all: string[]) => all.map((name) => ({ name }));
  await db
    .insert(people)
    .values([{ name: 'Root', root: true }, { name: 'Ana', rank: 1 }, ...names('Bo', 'Cy')]);
  await db.insert(teams).values(names('Red', 'Blue'));
  await db.insert(seats).values({ team: 1, person: BO, ends: until });
  await db
    .insert(folders)
    .values([{ name: 'Top' }, { name: 'Middle', parent: 1, twin: 1 }, ...names('Other')]);
  await db
    .insert(docs)
    .values([{ name: 'Plan', folder: 2, owner: ANA }, { name: 'Memo', owner: ANA }, ...names('Secret')]);
  await db.insert(tags).values(names('Old', 'New', 'Odd'));
  await db.insert(remarks).values([{ name: 'Fine', doc: 1, about: '2' }]);
  return office;
}

/** Asks every kind of question and makes every kind of change, and gives each answer. */
export async function playScenario(database: TestDatabase, naming: Naming) {
  const { db } = database;
  const { users, policies, resources, types, tables } = await setUp(database, naming);
  const ambit = createAmbit({ db, users, policies, prepare: false });
  await ambit.migrate();
  const { catalog, as } = serve(ambit, resources);
  const t = initTRPC.context<AmbitContext>().create();
  const router = t.router(permissionsRouter(t.procedure, catalog));
  const sharing = router.createCaller(async () => ({ access: await ambit.access({ userId: ANA }) }));
  const system = unrestricted(ambit, 'The test sets the scene').access;
  const answers: unknown[] = [];
  const note = async (call: Promise<unknown>) => void answers.push(await outcome(call));

  await grant(system, types.folder, { on: 1, to: { user: ANA }, role: 'owner', reason });
  await grant(system, types.folder, { on: 1, to: { user: ANA }, action: 'merge', until, reason });
  await grant(system, types.team, { on: [1, 2], to: { user: ANA }, role: 'owner', reason });
  const ana = await ambit.access({ userId: ANA });
  await grant(ana, types.team, { on: 2, to: holders(types.team, 1, 'member'), role: 'member', reason });
  await grant(ana, types.doc, {
    on: [1, 2],
    to: holders(types.team, 2, 'member'),
    role: 'reader',
    until,
    reason,
  });
  await note(sharing.grant({ type: 'doc', id: 2, to: { user: CY }, permission: 'banned', reason }));

  for (const planner of [SHAPES.values, SHAPES.gathered]) {
    const shaped = createAmbit({ db, users, policies, planner, prepare: false });
    for (const [userId, type, action] of [
      [BO, 'doc', 'view'],
      [ANA, 'folder', 'merge'],
      [ANA, 'remark', 'view'],
      [CY, 'tag', 'view'],
    ] as const) {
      const access = await shaped.access({ userId });
      await note(listEveryWay(db, access, types[type], action));
      await note(access.canEach(types[type], action, [1, 2, 3]));
    }
    await note(catalog.open(await shaped.access({ userId: BO }), 'doc').count());
  }
  await note(ana.require(types.doc, 'update', 1).then(({ name }) => name));
  await note(ana.canAny(types.remark, 'delete'));
  await note(ana.whoCan(types.doc, 'view', 1, { search: 'o', where: await ana.scope(types.person, 'view') }));
  await note(ambit.missingIndexes().then(({ length }) => length));

  const { doc, folder, team, remark, meta } = as(ANA);
  const target = { type: 'doc', id: 1 };
  const page = await doc.list({
    sort: [{ field: 'folder' }],
    limit: 1,
    include: { folder: true, tags: true, 'remark.doc': true },
  });
  const calls = [
    () => doc.list({ sort: [{ field: 'folder' }], cursor: page.nextCursor }),
    () => doc.count({ search: 'plan', filter: { folder: { matches: { name: 'Middle' } } } }),
    () => meta.resources().then(({ length }) => length),
    () => folder.options({ field: 'parent', for: 'form', id: 2 }),
    () => doc.options({ field: 'tags', for: 'filter', search: 'o' }),
    () =>
      doc.create({
        values: { name: 'Draft', folder: { name: 'Top' }, tags: [1, { name: 'Fresh' }] },
      }),
    () => doc.create({ values: { name: 'Draft' } }),
    () => doc.link({ id: 4, values: { tags: { add: [2] } } }),
    () => doc.update({ id: 4, values: { folder: 2, tags: [{ id: 1, values: { pinned: true } }] } }),
    () => doc.links({ id: 4, link: 'tags' }),
    () => doc.updateMany({ ids: [2, 3, 4], values: { folder: 1 }, partial: true }),
    () => doc.update({ id: 4, values: { owner: BO } }),
    () => doc.history({ id: 4 }),
    () => folder.update({ id: 1, values: { parent: 2 } }),
    () =>
      team.link({ id: 1, values: { members: { add: [{ id: CY, values: { ends: until } }], remove: [BO] } } }),
    () => remark.create({ values: { name: 'Hm', doc: 2 } }),
    () => doc.actions.lock({ id: 2 }),
    () => sharing.grants({}),
    () => sharing.history({ search: 'plan' }),
    () => sharing.people({ ...target, search: 'y' }),
    () => sharing.explain({ ...target, action: 'view', userId: CY }),
    () => sharing.reach({ of: { user: CY } }),
    () => sharing.reachedRows({ of: { user: CY }, type: 'doc' }),
    () => sharing.grantable(target),
    () => sharing.subjects({ type: 'doc', search: 'e' }),
    () => revoke(ana, types.doc, { on: 2, to: { user: CY }, role: 'banned', reason }),
    () => grant(system, types.doc, { on: everyRow, to: { user: ANA }, role: 'owner', reason }),
    () => sharing.defineRole({ type: 'doc', name: 'helper', includes: ['delete'], reason }),
    () => sharing.removeRole({ type: 'doc', name: 'helper', reason }),
    () => doc.deletePreview({ id: 1 }),
    () => doc.deleteMany({ ids: [1, 2] }),
    () => folder.delete({ id: 1 }),
    () => as(ROOT).team.delete({ id: 2 }),
  ];
  answers.push(page);
  for (const call of calls) await note(call());
  await db.execute(
    sql`update ${tables.docs} set my_id = 9 where my_id = 3; truncate ${tables.teams} cascade`,
  );
  await note(sharing.grants({}));
  if (naming.schema) await database.client`drop schema ${database.client(naming.schema)} cascade`;
  // Only the times of changes differ from one run to the next.
  return JSON.parse(JSON.stringify(answers, (key, value) => (key === 'at' ? undefined : value)));
}
