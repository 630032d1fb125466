import { and, eq, relations, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import { describe, expect, test } from 'vitest';
import {
  createAmbit,
  currentAccess,
  defineRole,
  type Explanation,
  everyRow,
  grant,
  holders,
  removeRole,
  withAccess,
} from '../../src/index.ts';
import { grants } from '../../src/schema/tables.ts';
import { assertPermissions } from '../../src/testing/index.ts';
import { doc, docPolicies, docs, docTables, reports, site, sites } from './docs.ts';
import {
  ANA,
  BO,
  CY,
  ids,
  members,
  ROOT,
  reason,
  refusedWith,
  setUpWorld,
  team,
  teamPolicy,
  userMap,
  users,
} from './world.ts';

const world = setUpWorld(docTables, docPolicies, {
  sites,
  docs,
  siteRelations: relations(sites, ({ many }) => ({ docs: many(docs) })),
  docRelations: relations(docs, ({ one }) => ({
    site: one(sites, { fields: [docs.siteId], references: [sites.id] }),
  })),
});

/** Team 1, of Bo and Cy, may view site 1 and so site 2 and its docs 1 and 2; Cy is banned from doc 2. */
async function inherit() {
  await world.db.execute(sql`insert into sites values (1, null), (2, 1), (3, null);
    insert into docs values (1, 2, 2), (2, 2, 2), (3, 3, 2); insert into members values (1, 3), (1, 4)`);
  await world.give(site, { on: 1, to: holders(team, 1, 'member'), action: 'view' });
  await world.give(doc, { on: 2, to: { user: CY }, role: 'banned' });
}

describe('scope', () => {
  test.each([false, true])('gives the same rows in every kind of Drizzle query (live: %s)', async (live) => {
    await inherit();
    const { db } = world;
    const access = await world.as(CY);
    const scope = await access.scope(doc, 'view', { live });
    const other = alias(docs, 'other');
    const id = { id: docs.id };
    const nested = await db.query.sites.findMany({
      where: await access.scope(site, 'view', { live }),
      with: { docs: { where: scope, columns: { id: true } } },
    });
    expect([
      await db.select(id).from(docs).where(scope),
      await db.select(id).from(sites).innerJoin(docs, eq(docs.siteId, sites.id)).where(scope),
      await db
        .select({ id: other.id })
        .from(other)
        .where(await access.scope(doc, 'view', { live, as: other })),
      (await db.select({ ...id, scope }).from(docs))
        .filter((row) => row.scope)
        .map((row) => ({ id: row.id })),
      await db.query.docs.findMany({ where: scope, columns: { id: true } }),
      nested.flatMap((row) => row.docs),
      await db.update(docs).set({ locked: true }).where(scope).returning(id),
      await db.delete(docs).where(scope).returning(id),
    ]).toEqual(Array(8).fill([{ id: 1 }]));
  });

  test('matches any or all, and its switches narrow but never lift a deny', async () => {
    await world.db.insert(docs).values(ids(4));
    await world.db.insert(members).values({ teamId: 1, userId: ROOT });
    await world.give(doc, { on: [1, 4], to: { user: ROOT }, role: 'viewer' });
    await world.give(doc, { on: 2, to: holders(team, 1, 'member'), role: 'viewer' });
    await world.give(doc, { on: 4, to: holders(team, 1, 'member'), role: 'banned' });
    await world.give(doc, { on: everyRow, to: { user: ROOT }, action: 'delete' });
    const access = await world.as(ROOT);
    const list = async (options: object) =>
      (
        await world.db
          .select()
          .from(docs)
          .where(await access.scope(doc, ['view', 'delete'], options))
          .orderBy(docs.id)
      ).map(({ id }) => id);
    expect(await list({})).toEqual([1, 2, 3, 4]);
    expect(await list({ superuser: false })).toEqual([1, 2]);
    expect(await list({ superuser: false, match: 'any' })).toEqual([1, 2, 3, 4]);
    expect(await list({ superuser: false, groups: false })).toEqual([1]);
    expect(await list({ superuser: false, typeWide: false })).toEqual([]);
  });

  test.each([
    ['a revocation', () => world.db.delete(grants)],
    ['leaving a group', () => world.db.delete(members)],
    ['a deactivation', () => world.db.update(users).set({ active: false })],
    ['a change of role', () => removeRole(world.system, doc, { name: 'viewer', reason })],
  ])('for a write obeys %s that came after it was made', async (_, takeAway) => {
    await world.db.insert(docs).values(ids(1));
    await world.db.insert(members).values({ teamId: 1, userId: CY });
    await defineRole(world.system, doc, { name: 'viewer', includes: ['update'], reason });
    await world.give(doc, { on: 1, to: holders(team, 1, 'member'), role: 'viewer' });
    const scope = await (await world.as(CY)).scope(doc, 'update');
    const write = () => world.db.update(docs).set({ siteId: 1 }).where(and(scope)).returning();
    await defineRole(world.system, reports, { name: 'unrelated', includes: [], reason });
    expect(await write()).toHaveLength(1);
    await takeAway();
    expect(await write()).toHaveLength(0);
  });
});

describe('checks', () => {
  test('require gives the row, and tells hidden from forbidden from signed out', async () => {
    await inherit();
    const cy = await world.as(CY);
    expect(await cy.require(doc, 'view', 1)).toEqual({ id: 1, siteId: 2, authorId: ANA, locked: null });
    await expect(cy.require(doc, 'update', 1)).rejects.toMatchObject(refusedWith('FORBIDDEN'));
    const [hidden, ...absent] = await Promise.all(
      [3, 99, 'x', 2 ** 40].map((id) => cy.require(doc, 'view', id).catch((error) => error)),
    );
    expect(hidden).toMatchObject(refusedWith('NOT_FOUND'));
    expect(absent).toEqual([hidden, hidden, hidden]);
    await expect((await world.as(null)).require(doc, 'view', 1)).rejects.toMatchObject(
      refusedWith('UNAUTHORIZED'),
    );
  });

  test('can does not demand view, and require does', async () => {
    await world.db.insert(docs).values(ids(1));
    await world.give(doc, { on: 1, to: { user: CY }, action: 'delete' });
    const cy = await world.as(CY);
    expect([
      await cy.can(doc, 'delete', 1),
      await cy.canAny(doc, 'delete'),
      await cy.canAny(doc, 'view'),
    ]).toEqual([true, true, false]);
    await expect(cy.require(doc, 'delete', 1)).rejects.toMatchObject(refusedWith('NOT_FOUND'));
  });

  test('the actions on 50 rows, and who may on 20, take no more queries than on one', async () => {
    await world.db.insert(docs).values(ids(50).map(({ id }) => ({ id, authorId: id % 2 ? ANA : BO })));
    const ana = await world.as(ANA);
    const all = ids(50).map(({ id }) => id);
    const queriesFor = (access, some) => world.queriesOf(() => access.actionsOnEach(doc, some));
    expect([await queriesFor(ana, all), await queriesFor(await world.as(ANA), [1])]).toEqual([2, 2]);
    // One of the two was the look at her grants, which the request keeps.
    expect(await queriesFor(ana, all.slice(1))).toBe(1);
    expect(await world.queriesOf(() => ana.actionsOn(doc, 1))).toBe(1);
    expect(await world.queriesOf(() => ana.whoCanEach(doc, 'update', all.slice(0, 20)))).toBe(1);
    expect((await ana.actionsOnEach(doc, all)).slice(0, 2)).toEqual([
      ['view', 'update', 'delete', 'share'],
      [],
    ]);
  });

  test('the same check twice is one query; after a grant it has the new answer', async () => {
    await world.db.insert(docs).values(ids(1));
    const cy = await world.as(CY);
    expect(await cy.can(doc, 'view', 1)).toBe(false);
    expect(await world.queriesOf(() => cy.can(doc, 'view', '1'))).toBe(0);
    await grant(await world.as(ROOT), doc, { on: 1, to: { user: CY }, role: 'viewer', reason });
    expect(await cy.can(doc, 'view', 1)).toBe(true);
  });

  test('who-can leaves out the denied, searches and pages', async () => {
    await inherit();
    const names = async (id: number, query = {}) =>
      (await world.system.whoCan(doc, 'view', id, query)).rows.map(({ label }) => label);
    expect([await names(1), await names(2)]).toEqual([
      ['Root', 'Ana', 'Bo', 'Cy'],
      ['Root', 'Ana', 'Bo'],
    ]);
    expect([await names(1, { search: 'O' }), await names(1, { search: '%' })]).toEqual([['Root', 'Bo'], []]);
    const { nextCursor } = await world.system.whoCan(doc, 'view', 1, { limit: 3 });
    expect(await world.system.whoCan(doc, 'view', 1, { cursor: nextCursor })).toEqual({
      rows: [{ id: CY, label: 'Cy', conditional: false }],
      nextCursor: null,
    });
    await expect(names(1, { cursor: 'x' })).rejects.toMatchObject(refusedWith('BAD_REQUEST'));
  });

  test('on a connection with the just-in-time compiler on, they run without it', async () => {
    const client = postgres(world.database.url, { max: 1, connection: { jit: 'on' } });
    const sent: string[] = [];
    const db = drizzle({ client, casing: 'snake_case', logger: { logQuery: (query) => sent.push(query) } });
    const access = await createAmbit({ db, users: userMap, policies: [teamPolicy, ...docPolicies] }).access({
      userId: CY,
    });
    await access.can(doc, 'view', 1);
    await client.end();
    expect(sent.at(-2)).toBe('set local jit = off');
  });
});

describe('explain', () => {
  const flat = (node: Explanation): Explanation[] => [node, ...node.because.flatMap(flat)];
  const rows = (node: Explanation) => flat(node).flatMap(({ row }) => (row ? `${row.type} ${row.id}` : []));
  const shownGrants = (node: Explanation) => flat(node).flatMap((each) => each.grant ?? []);

  test('gives the path: this grant, to that group, on the parent site', async () => {
    await inherit();
    const why = await (await world.as(BO)).explain(doc, 'view', 1, { reader: await world.as(ROOT) });
    expect(why.outcome).toBe('yes');
    expect(rows(why)).toEqual(['doc 1', 'site 2', 'site 1', 'team 1']);
    expect(shownGrants(why)).toMatchObject([
      { permission: 'view', to: holders(team, 1, 'member'), until: null },
    ]);
  });

  test('gives what denied, and what is missing', async () => {
    await inherit();
    const explain = async (action: 'view' | 'update') =>
      flat(await (await world.as(CY)).explain(doc, action, 2, { reader: world.system }));
    expect((await explain('view')).find(({ text }) => /denied/.test(text))).toMatchObject({
      outcome: 'no',
      because: [{ outcome: 'yes', text: expect.stringMatching(/banned/) }],
    });
    expect(
      (await explain('update'))
        .filter(({ outcome }) => outcome === 'no')
        .map(({ text }) => text)
        .join(),
    ).toMatch(/granted.*editor/);
  });

  test('names no row that its reader may not see, and no grant on a row that they may not share', async () => {
    await inherit();
    const bo = await world.as(BO);
    const forOwner = await bo.explain(doc, 'view', 1, { reader: await world.as(ANA) });
    expect([forOwner.outcome, rows(forOwner), shownGrants(forOwner)]).toEqual(['yes', ['doc 1'], []]);
    const forSelf = await bo.explain(doc, 'view', 1);
    expect([rows(forSelf), shownGrants(forSelf)]).toEqual([['doc 1', 'site 2', 'site 1'], []]);
    expect(await bo.explain(doc, 'view', 3)).toEqual(await bo.explain(doc, 'view', 99));
  });
});

test('deep code gets its own request’s actor, and none outside a request', async () => {
  const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const request = async (userId: number) =>
    withAccess(await world.as(userId), async () => {
      await pause(20 - userId * 4);
      return currentAccess().actor.id;
    });
  expect(await Promise.all([ANA, BO, CY].map(request))).toEqual([ANA, BO, CY]);
  expect(currentAccess).toThrow(/outside a request/);
  const { late } = await withAccess(await world.as(ANA), () => ({ late: pause(5).then(currentAccess) }));
  await expect(late).rejects.toThrow(/outside a request/);
});

test('assertPermissions passes a true table, and names each wrong cell of a false one', async () => {
  await inherit();
  const table = { people: { cy: CY, visitor: null }, rows: { open: 1, banned: 2 } };
  await assertPermissions(world.ambit, doc, { ...table, may: { cy: { open: ['view'] }, visitor: {} } });
  await expect(
    assertPermissions(world.ambit, doc, { ...table, may: { cy: { banned: ['view'] }, visitor: {} } }),
  ).rejects.toThrow(/cy: "view" on open is allowed[\s\S]*cy: "view" on banned is refused[\s\S]*banned/);
  await expect(
    assertPermissions(world.ambit, doc, { people: { who: 99 }, rows: { what: 99 }, may: { who: {} } }),
  ).rejects.toThrow(/"what" does not exist[\s\S]*"who" does not exist/);
});
