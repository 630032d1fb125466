import { asc, desc, sql } from 'drizzle-orm';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { describe, expect, test } from 'vitest';
import {
  actorWhere,
  all,
  any,
  createAmbit,
  defineRole,
  matches,
  objectType,
  onRequest,
  policy,
  staff,
} from '../../src/index.ts';
import { doc, docPolicies, docs, docTables } from './docs.ts';
import { ANA, BO, CY, GONE, ids, ROOT, reason, setUpWorld, teamPolicy, userMap, users } from './world.ts';

const notes = pgTable('notes', { id: integer().primaryKey(), pages: integer() });
const note = objectType('note', notes, { actions: ['view', 'update', 'print', 'archive', 'bind'] });
let lastArchivable = 0;
const policies = [
  ...docPolicies,
  policy(note, ({ granted }) => ({
    view: any(granted, staff),
    update: actorWhere(users.rank, '>', 1),
    print: onRequest('from the office', ({ address }) => address === '192.0.2.1'),
    archive: matches(notes, 'is old', ({ id }) => sql`${id} <= ${lastArchivable}`),
    bind: all(
      granted,
      matches(notes, 'is long', ({ pages }) => sql`${pages} > 10`),
    ),
  })),
];
const world = setUpWorld([...docTables, notes], policies);
const planned = (planner) =>
  createAmbit({ db: world.db, users: userMap, policies: [teamPolicy, ...policies], planner });
const range = (first, last, step = 1) =>
  Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);

describe('a page of an actor with too many rows to list', () => {
  // The window is 20 rows, in batches of 2, 4, 6 and 8; and gathering over 200 rows is dear.
  const limits = { values: 2, window: 20 };

  test.each([
    ['fill it in the first batches', range(381, 400), 5],
    ['fill it in the last batch', [400, ...range(382, 385), ...range(1, 50)], 5],
    ['start it, and go on past the window', [400, 399, ...range(1, 50)], 52],
    ['lie past the first batch, and are few', range(300, 395), 96],
    ['lie past the first batch, and are many', range(100, 395), 5],
    ['lie past the window, and are many', range(1, 300), 300],
  ])('is right where they %s', async (_, granted, inScope) => {
    await world.db.insert(docs).values(ids(400).map(({ id }) => ({ id: 401 - id, siteId: 401 - id })));
    await world.give(doc, { on: granted, to: { user: CY }, role: 'viewer' });
    const page = { orderBy: [desc(docs.siteId), asc(docs.id)], limit: 5 };
    const scope = await (await planned(limits).access({ userId: CY })).pageScope(doc, 'view', page);
    const rows = await world.db
      .select()
      .from(docs)
      .where(scope)
      .orderBy(...page.orderBy);
    expect(rows.slice(0, 5).map(({ id }) => id)).toEqual(granted.toSorted((a, b) => b - a).slice(0, 5));
    // Which way was taken shows in how many rows the scope has.
    expect(rows).toHaveLength(inScope);
  });

  test('keeps its order where the rule is one subquery', async () => {
    await world.db.insert(notes).values(ids(60));
    await world.give(note, { on: range(1, 59, 2), to: { user: CY }, action: 'view' });
    const page = { orderBy: [desc(notes.id)], limit: 4 };
    const scope = await (await planned(limits).access({ userId: CY })).pageScope(note, 'view', page);
    const rows = await world.db.select().from(notes).where(scope).orderBy(desc(notes.id));
    expect(rows.map(({ id }) => id)).toEqual([59, 57, 55, 53]);
  });

  test("reads a column that only the app's own SQL names", async () => {
    await world.db.insert(notes).values(ids(8).map(({ id }) => ({ id, pages: id % 2 ? 50 : 5 })));
    await world.give(note, { on: range(1, 6), to: { user: CY }, action: 'bind' });
    expect(await world.allowed(await planned(limits).access({ userId: CY }), note, 'bind')).toEqual([
      1, 3, 5,
    ]);
  });
});

test('grants too many to list count whether they are of an action, a role or a run-time role', async () => {
  await world.db.insert(docs).values(ids(8));
  await defineRole(await world.as(ROOT), doc, { name: 'reader', includes: ['viewer'], reason });
  await defineRole(await world.as(ROOT), doc, { name: 'barred', includes: ['banned'], reason });
  await world.give(doc, { on: [1, 2], to: { user: CY }, action: 'view' });
  await world.give(doc, { on: [3, 4], to: 'signedIn', role: 'editor' });
  await world.give(doc, { on: [5, 6], to: { user: CY }, runtimeRole: 'reader' });
  await world.give(doc, { on: [2, 6], to: { user: CY }, runtimeRole: 'barred' });
  const access = await planned({ values: 3 }).access({ userId: CY });
  expect(await world.allowed(access, doc, 'view')).toEqual([1, 3, 4, 5]);
  expect(await world.allowed(access, doc, 'update')).toEqual([3, 4]);
  expect(await world.allowed(access, doc, 'delete')).toEqual([]);
});

describe('a query whose text is kept between requests', () => {
  test('answers for each actor, ceiling and kind of user', async () => {
    await world.db.insert(notes).values(ids(2));
    await world.db.insert(users).values({ id: 6, active: true });
    await world.give(note, { on: 2, to: { user: CY }, action: 'view' });
    const cases = [
      [ANA, {}, [1, 2], [1, 2]],
      [BO, {}, [1, 2], []],
      [CY, {}, [2], []],
      [6, {}, [], []],
      [ANA, { readOnly: true }, [1, 2], []],
      [ANA, { within: CY }, [2], []],
      [ANA, { within: 6 }, [], []],
      [CY, { within: CY }, [2], []],
      [ROOT, {}, [1, 2], [1, 2]],
      [GONE, {}, [], []],
      [null, {}, [], []],
      [99, {}, [], []],
    ];
    for (const [userId, ceiling, ...expected] of [...cases, ...cases.toReversed()]) {
      const access = await world.as(userId, { ceiling });
      const found = [await world.allowed(access, note, 'view'), await world.allowed(access, note, 'update')];
      const checked = [await access.can(note, 'view', 2), await access.can(note, 'update', 2)];
      expect(checked).toEqual(expected.map((allowed) => allowed.includes(2)));
      expect([userId, ceiling, ...found]).toEqual([userId, ceiling, ...expected]);
    }
  });

  test("holds nothing that the app's code gave for one request", async () => {
    await world.db.insert(notes).values(ids(2));
    for (const [address, last] of [
      ['192.0.2.1', 1],
      ['192.0.2.2', 0],
      ['192.0.2.1', 2],
    ]) {
      lastArchivable = last;
      const access = await world.as(CY, { request: { address } });
      expect(await access.can(note, 'print', 1)).toBe(address === '192.0.2.1');
      expect([await access.can(note, 'archive', 1), await access.can(note, 'archive', 2)]).toEqual([
        last >= 1,
        last >= 2,
      ]);
    }
    for (const id of [ANA, BO]) expect((await world.as(sql`select ${id}::int`)).actor.id).toBe(id);
  });
});
