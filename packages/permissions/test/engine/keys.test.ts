import { getTableName, sql } from 'drizzle-orm';
import {
  bigint,
  char,
  date,
  integer,
  numeric,
  type PgTable,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uuid,
  varchar,
} from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { any, compositeId, createAmbit, objectType, policy, type RowId, via } from '../../src/index.ts';
import { grants } from '../../src/schema/tables.ts';
import { CY, ROOT, setUpWorld, teamPolicy, userMap } from './world.ts';

const keyed = (name: string, column: { primaryKey(): unknown }) => pgTable(name, { id: column.primaryKey() });
const pairs = pgTable('odd "pairs"', { n: integer(), code: text('the code') }, (table) => [
  primaryKey({ columns: [table.n, table.code] }),
]);
const U = '0a0a0a0a-0a0a-4a0a-8a0a-0a0a0a0a0a0';

/** A table, SQL for a granted row and for another, the granted row's id, and ids that name no row. */
const CASES: [table: PgTable, rows: string, id: RowId, strangers: RowId[]][] = [
  [keyed('integers', integer()), '(-7), (7)', -7, ['-07', '7.5', 'x', 2 ** 31, '']],
  [
    keyed('bigints', bigint({ mode: 'bigint' })),
    '(9007199254740993), (9007199254740992)',
    9007199254740993n,
    [2n ** 63n],
  ],
  [keyed('uuids', uuid()), `('${U}1'), ('${U}2')`, `${U}1`.toUpperCase(), ['1']],
  [keyed('texts', text()), `(E'a,"b"\\\\ #:%2C'), ('')`, 'a,"b"\\ #:%2C', ['a\0', 'NULL']],
  [keyed('varchars', varchar({ length: 2 })), "('ab'), ('a')", 'ab', ['abc']],
  [keyed('chars', char({ length: 4 })), "('ab'), ('a')", 'ab', ['abcde']],
  [keyed('numerics', numeric({ precision: 4, scale: 2 })), '(1.5), (2)', '1.50', ['1.5e0']],
  [keyed('dates', date()), "('2024-02-29'), ('2024-03-01')", '2024-02-29', ['2023-02-29', 'today']],
  [
    keyed('moments', timestamp({ withTimezone: true })),
    "('2024-01-01 12:00:00.000001+02'), (now())",
    '2024-01-01T10:00:00.000001Z',
    ['2024'],
  ],
  [pairs, "(1, 'a,%2Cb'), (1, 'a')", compositeId(1, 'a,%2Cb'), ['1', '1,a,b', 'x,a']],
];
const loose = keyed('loose', numeric());
const types = CASES.map(([table], index) => objectType(`type${index}`, table, { actions: ['view'] }));

const profiles = pgTable('profiles', {
  id: integer()
    .primaryKey()
    .references(() => CASES[0][0].id),
});
const lines = pgTable('lines', { id: integer().primaryKey(), n: integer(), code: text() });
const events = pgTable('events', { id: integer().primaryKey() });
const anyScale = objectType('anyScale', loose, { actions: ['view'] });
const profile = objectType('profile', profiles, { actions: ['view'] });
const line = objectType('line', lines, { actions: ['view'] });
const event = objectType('event', events, { actions: ['view'] });

const policies = [
  ...types.map((type) => policy(type, ({ granted }) => ({ view: granted }))),
  policy(profile, ({ granted }) => ({ view: any(granted, via(profiles.id, types[0], 'view')) })),
  policy(line, () => ({ view: via([lines.n, lines.code], types.at(-1), 'view') })),
  policy(anyScale, ({ granted }) => ({ view: granted })),
  policy(event, ({ granted }) => ({ view: granted })),
];
const world = setUpWorld([...CASES.map(([table]) => table), loose, profiles, lines, events], policies);

test.each(types.map((type, index) => [type.key.map((column) => column.getSQLType()).join(), index] as const))(
  'a key of %s is granted, checked, listed by its index, and forgotten',
  async (_, index) => {
    const [table, rows, id, strangers] = CASES[index];
    const type = types[index];
    await world.db.execute(sql`insert into ${table} values ${sql.raw(rows)}`);
    await world.give(type, { on: id, to: { user: CY }, action: 'view' });
    const access = await world.as(CY);
    expect(await access.canEach(type, 'view', [id, ...strangers])).toEqual([
      true,
      ...strangers.map(() => false),
    ]);
    expect(await world.db.$count(table, await access.scope(type, 'view', { live: true }))).toBe(1);

    const pageScope = async (window: number) => {
      const planner = { values: 0, window };
      const ambit = createAmbit({
        db: world.db,
        users: userMap,
        policies: [teamPolicy, ...policies],
        planner,
      });
      return (await ambit.access({ userId: CY })).pageScope(type, 'view', { orderBy: [], limit: 5 });
    };
    for (const scope of [await access.scope(type, 'view'), await pageScope(0), await pageScope(100)]) {
      expect(await world.db.$count(table, scope)).toBe(1);
      const plan = await world.db.transaction(async (tx) => {
        await tx.execute(
          sql`set local enable_seqscan = off; set local enable_hashjoin = off; set local enable_mergejoin = off`,
        );
        return tx.execute(sql`explain select from ${table} where ${scope}`);
      });
      // The setting quote_all_identifiers shows in a plan.
      expect(JSON.stringify(plan).replaceAll('\\"', '')).toMatch(/Index Cond: \(+(id|n) = /);
    }

    await world.db.transaction(async (tx) => {
      await tx.execute(sql`set local time zone 'Asia/Tokyo'; set local datestyle = 'German'`);
      await tx.delete(table);
    });
    expect(await world.db.$count(grants)).toBe(0);
  },
);

test.each([
  ['chars', "('ab')", 'ab', 'ab  '],
  ['numerics', '(1.5)', '1.50', '1.5'],
  ['numerics', '(-1)', '-1.00', '-01.000'],
  ['numerics', '(0)', '0.00', '-0'],
  ['moments', "('2024-01-01 10:00:00Z')", '2024-01-01T10:00:00Z', '2024-01-01T10:00:00.000Z'],
  ['moments', "('2024-01-01 10:00:00.12Z')", '2024-01-01T10:00:00.12Z', '2024-01-01T10:00:00.120Z'],
])('of %s, every question finds the row %s, whose id is %j, as %j too', async (name, row, id, spelling) => {
  const type = types.find(({ table }) => getTableName(table) === name);
  await world.db.execute(sql`insert into ${type.table} values ${sql.raw(row)}`);
  await world.give(type, { on: id, to: { user: CY }, action: 'view' });
  const access = await world.as(CY);
  expect({
    one: await access.can(type, 'view', spelling),
    each: await access.canEach(type, 'view', [spelling]),
    who: (await access.whoCan(type, 'view', spelling)).rows.map((user) => user.id),
    why: (await access.explain(type, 'view', spelling)).outcome,
  }).toEqual({ one: true, each: [true], who: [ROOT, CY], why: 'yes' });
});

test('where only the row can tell how its key is spelt, a check of one agrees with a check of many', async () => {
  await world.db.execute(sql`insert into loose values (1.50)`);
  await world.give(anyScale, { on: '1.50', to: { user: CY }, action: 'view' });
  const access = await world.as(CY);
  expect(await access.canEach(anyScale, 'view', ['1.50', '1.5'])).toEqual([true, false]);
  expect([await access.can(anyScale, 'view', '1.50'), await access.can(anyScale, 'view', '1.5')]).toEqual([
    true,
    false,
  ]);
});

test('a link may be the primary key, or several columns', async () => {
  await world.db.execute(sql`insert into integers values (1), (2); insert into profiles values (1), (2), (3);
    insert into ${pairs} values (1, 'a'), (2, 'b'); insert into lines values (1, 1, 'a'), (2, 1, 'b'), (3, 2, 'b'), (4, 1, null)`);
  await world.give(types[0], { on: 1, to: { user: CY }, action: 'view' });
  await world.give(profile, { on: 3, to: { user: CY }, action: 'view' });
  await world.give(types.at(-1), { on: '1,a', to: { user: CY }, action: 'view' });
  expect(await world.allowed(CY, profile, 'view')).toEqual([1, 3]);
  expect(await world.allowed(CY, line, 'view')).toEqual([1]);
});

test('grants die with rows that leave one partition of a table', async () => {
  await world.db.execute(sql`drop table events; create table events (id integer primary key) partition by range (id);
    create table early partition of events for values from (0) to (10);
    create table late partition of events for values from (10) to (20); insert into events values (1), (2), (11)`);
  expect((await world.ambit.migrate()).attached).toEqual(['"events"']);
  await world.give(event, { on: [1, 2, 11], to: { user: CY }, action: 'view' });
  await world.db.execute(sql`delete from early where id = 1; truncate late`);
  expect(await world.db.select({ id: grants.targetId }).from(grants)).toEqual([{ id: '2' }]);
});
