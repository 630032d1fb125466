import { getTableName, sql } from 'drizzle-orm';
import { date, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { describe, expect, test } from 'vitest';
import { any, createAmbit, objectType, policy, through, via } from '../../src/index.ts';
import { SHAPES } from '../support/shapes.ts';
import { ANA, BO, CY, ROOT, setUpWorld, teamPolicy, userMap } from './world.ts';

// A remark's parent is a shelf, a box or a crate; its author, and all that a permit names, are text too.
const shelves = pgTable('shelves', { id: integer().primaryKey(), within: text() });
const boxes = pgTable('boxes', { id: uuid().primaryKey() });
const crates = pgTable('crates', { id: text().primaryKey() });
const remarks = pgTable('remarks', {
  id: integer().primaryKey(),
  parent: text(),
  author: text(),
  crate: integer(),
});
const permits = pgTable('permits', { objectPk: text(), holder: text() });
const mentions = pgTable('mentions', { remark: text(), target: text() });

const roles = { actions: ['view'], roles: { reader: ['view'] } } as const;
const shelf = objectType('shelf', shelves, roles);
const box = objectType('box', boxes, {
  ...roles,
  holders: { reader: through(permits.objectPk, permits.holder) },
});
const crate = objectType('crate', crates, roles);
const remark = objectType('remark', remarks, {
  actions: ['onShelf', 'inBox', 'inCrate', 'mentioned', 'own', 'unlessOnShelf'],
  roles: { author: ['own'] },
  holders: { author: remarks.author },
});
const policies = [
  policy(shelf, ({ granted }) => ({ view: any(granted, via(shelves.within, shelf, 'view')) })),
  policy(box, ({ granted }) => ({ view: granted })),
  policy(crate, ({ granted }) => ({ view: granted })),
  policy(remark, ({ granted }) => ({
    onShelf: via(remarks.parent, shelf, 'view'),
    inBox: via(remarks.parent, box, 'view'),
    inCrate: via(remarks.crate, crate, 'view'),
    mentioned: via(through(mentions.remark, mentions.target), box, 'view'),
    own: granted,
    unlessOnShelf: { allow: granted, deny: via(remarks.parent, shelf, 'view') },
  })),
];
const world = setUpWorld([shelves, boxes, crates, remarks, permits, mentions], policies);

const BOX = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
const NO_KEYS = [
  '',
  'x',
  '07',
  ' 7',
  '7\n',
  '7.0',
  '-0',
  '2147483648',
  '9'.repeat(40),
  BOX.toUpperCase(),
  null,
];

async function fill() {
  const parents = ['7', '8', BOX, ...NO_KEYS];
  await world.db.insert(shelves).values([
    { id: 7, within: 'nowhere' },
    { id: 8, within: '7' },
    { id: 9, within: '07' },
  ]);
  await world.db.insert(boxes).values({ id: BOX });
  await world.db.insert(crates).values([{ id: '1' }, { id: 'x' }]);
  await world.db.insert(remarks).values(
    parents.map((parent, index) => ({
      id: index + 1,
      parent,
      author: index === 1 ? `${BO}` : parent,
      crate: index,
    })),
  );
  await world.db.insert(permits).values([
    { objectPk: BOX, holder: `${ANA}` },
    ...NO_KEYS.flatMap((each) => [
      { objectPk: each, holder: `${CY}` },
      { objectPk: BOX, holder: each },
    ]),
  ]);
  await world.db.insert(mentions).values([
    { remark: '2', target: BOX },
    ...NO_KEYS.flatMap((each) => [
      { remark: each, target: BOX },
      { remark: '1', target: each },
    ]),
  ]);
  await world.give(shelf, { on: 7, to: { user: ANA }, role: 'reader' });
  await world.give(crate, { on: ['1', 'x'], to: { user: ANA }, role: 'reader' });
  await world.give(remark, { on: [1, 4, 6], to: { user: ANA }, action: 'unlessOnShelf' });
}

const cases = [
  ['onShelf', ANA, [1, 2]],
  ['inBox', ANA, [3]],
  ['inCrate', ANA, [2]],
  ['mentioned', ANA, [2]],
  ['own', BO, [2]],
  ['unlessOnShelf', ANA, [4, 6]],
] as const;

const accessIn = (planner: object, userId: number) =>
  createAmbit({ db: world.db, users: userMap, policies: [teamPolicy, ...policies], planner }).access({
    userId,
  });

describe.each(cases)('%s', (action, user, expected) => {
  test('holds where the text is the key, and nowhere else, in every shape of query', async () => {
    await fill();
    for (const planner of Object.values(SHAPES)) {
      expect(await world.allowed(await accessIn(planner, user), remark, action)).toEqual(expected);
      expect(await world.allowed(await accessIn(planner, CY), remark, action)).toEqual([]);
    }
  });

  test('who-can and explain agree', async () => {
    await fill();
    const access = await world.as(user);
    for (const { id } of await world.db.select().from(remarks)) {
      const allowed = expected.some((each) => each === id);
      const { rows } = await world.system.whoCan(remark, action, id);
      const { outcome } = await access.explain(remark, action, id, { reader: world.system });
      expect([id, rows.map((row) => row.id), outcome]).toEqual(
        allowed ? [id, [ROOT, user], 'yes'] : [id, [ROOT], 'no'],
      );
    }
  });
});

test('checks and lists use the indexes at both ends', async () => {
  await fill();
  await world.db.execute(sql`
    insert into shelves select n, 'none ' || n from generate_series(100, 5000) n;
    insert into boxes select md5(n::text)::uuid from generate_series(100, 5000) n;
    insert into remarks select n, n::text, n::text from generate_series(100, 5000) n;
    insert into permits select md5(n::text)::uuid, n::text from generate_series(100, 5000) n;
    insert into mentions select n::text, md5(n::text)::uuid from generate_series(100, 5000) n`);
  for (const index of await world.ambit.missingIndexes()) await world.db.execute(index.sql);
  await world.db.execute('analyze');
  const big = [shelves, boxes, remarks, permits, mentions].map(getTableName);
  const rowsRead = sql`select sum(seq_tup_read + coalesce(idx_tup_fetch, 0))::int as count
    from pg_stat_xact_user_tables where relname in ${big}`;

  for (const planner of [SHAPES.values, SHAPES.gathered]) {
    const ambit = createAmbit({ db: world.db, users: userMap, policies: [teamPolicy, ...policies], planner });
    for (const [action, userId, [first]] of cases.filter(([name]) =>
      /^(onShelf|inBox|mentioned|own)$/.test(name),
    )) {
      await world.db.transaction(async (transaction) => {
        const read = async () =>
          (await transaction.select({ count: sql<number>`count` }).from(sql`(${rowsRead}) stats`))[0].count;
        const before = await read();
        const access = await ambit.access({ userId, transaction });
        expect(await access.can(remark, action, first)).toBe(true);
        const scope = await access.pageScope(remark, action, { orderBy: [], limit: 50 });
        expect(await transaction.$count(remarks, scope)).toBeGreaterThan(0);
        expect((await read()) - before, action).toBeLessThan(200);
      });
    }
  }
});

test('text that would have to be read as another kind of key is refused at the start', () => {
  const day = objectType('day', pgTable('days', { id: date().primaryKey() }), roles);
  expect(() => policy(remark, () => ({ own: via(remarks.parent, day, 'view') }))).toThrow(
    /remarks\.parent is text, and days\.id is date/,
  );
});
