import {
  bigint,
  boolean,
  date,
  doublePrecision,
  integer,
  numeric,
  pgEnum,
  pgTable,
  text,
  timestamp,
  uuid,
  varchar,
} from 'drizzle-orm/pg-core';
import { afterAll, describe, expect, test } from 'vitest';
import {
  actor,
  actorWhere,
  all,
  any,
  createAmbit,
  grant,
  not,
  now,
  objectType,
  policy,
  requested,
  resource,
  signedIn,
  through,
  via,
  where,
} from '../../src/index.ts';
import { outcome, serve } from '../resources/serve.ts';
import { createTestDatabase } from '../support/database.ts';
import { listEveryWay } from '../support/shapes.ts';

const level = pgEnum('level', ['low', 'high']);
const users = pgTable('users', { id: integer().primaryKey(), teams: varchar().array(), team: text() });
const things = pgTable('things', {
  id: integer().primaryKey(),
  org: integer(),
  big: bigint({ mode: 'bigint' }),
  key: uuid(),
  name: text(),
  price: numeric(),
  ratio: doublePrecision(),
  flag: boolean(),
  level: level(),
  day: date(),
  at: timestamp({ withTimezone: true }),
  local: timestamp(),
  tags: text().array(),
  editors: integer().array(),
  parent: integer(),
});
const seats = pgTable('seats', { thing: integer(), user: integer(), roles: text().array() });
const KEY = '0a000000-0000-0000-0000-000000000001';

const { db, client, drop } = await createTestDatabase({ defaults: { timezone: 'Pacific/Kiritimati' } });
afterAll(drop);
await client.unsafe(`create type level as enum ('low', 'high');
  create table users (id int primary key, teams varchar[], team text);
  create table things (id int primary key, org int, big bigint, key uuid, name text, price numeric, ratio float8, flag bool, level level,
    day date, at timestamptz, local timestamp, tags text[], editors int[], parent int);
  create table seats (thing int, "user" int, roles text[]);
  insert into users values (1, '{red,NULL}', 'red'), (2, null, null);
  insert into things values
    (1, 1, 9007199254740993, '${KEY}', 'red', 9.5, 9.5, true, 'low', (now() at time zone 'UTC')::date, now() - interval '1 hour', now() at time zone 'UTC' - interval '1 hour', '{red,NULL}', '{1}', null),
    (2, 2, 9007199254740992, gen_random_uuid(), 'b''', 10, 10, false, 'high', now()::date + 2, now() + interval '1 hour', now() at time zone 'UTC' + interval '1 hour', '{blue}', '{}', null);
  insert into things (id) values (3);
  insert into seats values (1, 1, '{admin,billing}'), (2, 1, '{billing}')`);

async function start(type, rules, ...others) {
  const ambit = createAmbit({
    db,
    users: { table: users, key: users.id },
    policies: [policy(type, rules), ...others],
  });
  await ambit.migrate();
  return ambit;
}

/** The rows on which a rule holds, and those on which its `not` does. */
async function rowsOf(rule, request?: object, userId: number | null = 1) {
  const thing = objectType('thing', things, { actions: ['view', 'list'] });
  const access = await (await start(thing, () => ({ view: rule, list: not(rule) }))).access({
    userId,
    request,
  });
  const each = [await listEveryWay(db, access, thing, 'view'), await listEveryWay(db, access, thing, 'list')];
  for (const { planned, live, paged } of each) expect([live, paged]).toEqual([planned, planned]);
  return each.map(({ planned }) => planned);
}

const FIRST = [[1], [2, 3]];

describe('a value of the request', () => {
  test.each([
    ['org', '=', 1],
    ['org', '=', '1'],
    ['org', 'in', [1, 7]],
    ['big', '=', 9007199254740993n],
    ['key', '=', KEY.toUpperCase()],
    ['name', 'in', ['red', `"'); drop table things; --`]],
    ['price', '<', 10],
    ['ratio', '<', 10],
    ['flag', '=', true],
    ['level', '<', 'high'],
    ['level', 'in', ['low']],
    ['at', '<', new Date()],
    ['local', '<', new Date()],
    ['tags', 'contains', 'red'],
    ['tags', 'overlaps', ['red', 'green']],
    ['editors', 'contains', 1],
  ])('is compared in the column’s own type: %s %s %s', async (column, operator, value) => {
    expect(await rowsOf(where(things[column], operator, requested('x')), { x: value })).toEqual(FIRST);
  });

  test.each([
    ['org', '=', undefined],
    ['org', '<>', null],
    ['org', '=', 'one'],
    ['org', '=', 2 ** 40],
    ['org', '=', [1]],
    ['org', 'in', 1],
    ['big', '=', 2 ** 53],
    ['key', '=', 'x'],
    ['name', '=', 'a\0'],
    ['name', '=', { toString: () => 'red' }],
    ['ratio', '<', Number.NaN],
    ['flag', '=', 'true'],
    ['level', '=', 'middle'],
    ['at', '<', new Date(Number.NaN)],
    ['tags', 'overlaps', undefined],
  ])('never allows if it is missing or unfit, even under not: %s %s %s', async (column, operator, value) => {
    expect(await rowsOf(where(things[column], operator, requested('x')), { x: value })).toEqual([[], []]);
  });

  test('an empty list is a list, and an unfit item spoils only its not', async () => {
    const rule = where(things.org, 'in', requested('x'));
    expect(await rowsOf(rule, { x: [] })).toEqual([[], [1, 2, 3]]);
    expect(await rowsOf(rule, { x: [1, 'two'] })).toEqual([[1], []]);
    expect(await rowsOf(rule)).toEqual([[], []]);
  });

  test('one request’s value is never another’s', async () => {
    const thing = objectType('thing', things, { actions: ['view'] });
    const ambit = await start(thing, () => ({ view: where(things.org, '=', requested('org')) }));
    const can = async (org?: number) =>
      (await ambit.access({ userId: 1, request: { org } })).can(thing, 'view', 1);
    expect([await can(1), await can(2), await can(), await can(1)]).toEqual([true, false, false, true]);
    expect((await (await ambit.access({ userId: 1 })).whoCan(thing, 'view', 1)).rows[0]?.conditional).toBe(
      true,
    );
  });
});

test('an array is tested against a constant or the actor’s column, and NULL matches nothing', async () => {
  const personal = [
    where(things.tags, 'contains', actor(users.team)),
    where(things.tags, 'overlaps', actor(users.teams)),
    where(things.name, 'in', actor(users.teams)),
    all(where(things.flag), actorWhere(users.teams, 'contains', 'red')),
  ];
  for (const rule of [
    ...personal,
    where(things.tags, 'contains', 'red'),
    where(things.tags, 'overlaps', ['red', 'green']),
  ])
    expect(await rowsOf(rule)).toEqual(FIRST);
  for (const rule of personal)
    for (const userId of [2, null]) expect(await rowsOf(rule, {}, userId)).toEqual([[], [1, 2, 3]]);
});

test('now is the database’s clock, in UTC whatever its zone', async () => {
  for (const column of [things.at, things.local, things.day])
    expect(await rowsOf(where(column, '<=', now))).toEqual(FIRST);
  expect(await rowsOf(where(things.day, '=', now))).toEqual(FIRST);
});

test('a misuse names the fix', () => {
  expect(() => where(things.name, '<', now)).toThrow('no date or time');
  expect(() => where(things.name, 'contains', 'r')).toThrow('not an array');
  expect(() => where(things.tags, 'overlaps', actor(users.team))).toThrow('takes a list');
  expect(() => actorWhere(users.team, '=', requested('team'))).toThrow('Use where()');
  const thing = objectType('thing', things, { actions: ['view', 'update'] });
  const link = through(
    seats.thing,
    seats.user,
    any(where(seats.thing, '=', requested('org')), where(seats.roles, 'is null')),
  );
  expect(() => policy(thing, () => ({ view: via(link, thing, 'update') }))).toThrow('one through() for each');
  expect(() => policy(thing, () => ({ update: { allow: signedIn, denny: signedIn } }))).toThrow(
    '{ allow, deny, after }',
  );
  expect(() => policy(thing, () => ({ view: { allow: signedIn, after: signedIn } }))).toThrow(
    'writes no row',
  );
});

describe('law 8', () => {
  const admins = (...more) =>
    through(seats.thing, seats.user, all(where(seats.roles, 'contains', 'admin'), ...more));
  const inOrg = where(things.org, '=', requested('org'));
  const inClaim = where(things.org, 'in', requested('orgs'));
  const inTree = (thing, granted, test) => all(any(granted, via(things.parent, thing, 'view')), test);

  test.each([
    ['narrowed to the active tenant', admins(), (_, granted) => all(granted, inOrg), undefined],
    [
      'narrowed on every row of a tree',
      admins(),
      (thing, granted) => inTree(thing, granted, inOrg),
      undefined,
    ],
    ['narrowed so by a claim', admins(), (thing, granted) => inTree(thing, granted, inClaim), undefined],
    ['given by a claim', [], (_, granted) => any(granted, inClaim), 'FORBIDDEN'],
    [
      'narrowed for its holder and not its receiver',
      admins(where(seats.thing, '=', requested('org'))),
      (_, granted) => granted,
      'FORBIDDEN',
    ],
    [
      'given until a time',
      [],
      (_, granted) => any(granted, all(where(things.at, '<', now), where(things.day, '>=', now))),
      'FORBIDDEN',
    ],
  ])('a right %s', async (_, admin, rule, code) => {
    const thing = objectType('thing', things, {
      actions: ['view', 'share'],
      roles: { admin: ['view', 'share'] },
      holders: { admin },
    });
    const ambit = await start(thing, ({ granted }) => ({
      view: rule(thing, granted),
      share: rule(thing, granted),
    }));
    const access = await ambit.access({ userId: 1, request: { org: 1, orgs: [2, 1] } });
    expect(await access.actionsOn(thing, 1)).toEqual(['view', 'share']);
    const given = await outcome(
      grant(access, thing, { on: 1, to: { user: 2 }, action: 'view', reason: 'For good' }),
    );
    await client`delete from ambit.grants`;
    expect(given.code).toBe(code);
  });

  test('a claim that lets some people share puts an end to what they give', async () => {
    const thing = objectType('thing', things, {
      actions: ['view', 'share'],
      roles: { admin: ['view'] },
      holders: { admin: admins() },
    });
    const ambit = await start(thing, ({ granted, holds }) => ({
      view: granted,
      share: any(granted, all(holds('admin'), inClaim)),
    }));
    const access = await ambit.access({ userId: 1, request: { orgs: [1] } });
    const given = await outcome(
      grant(access, thing, { on: 1, to: { user: 2 }, action: 'view', reason: 'For good' }),
    );
    expect(given.message).toContain('Your own "share" ends');
  });

  test('an administrator whose own membership is narrowed adds a member who is narrowed alike', async () => {
    const isActive = where(seats.thing, '=', requested('org'));
    const thing = objectType('thing', things, {
      actions: ['view', 'share'],
      roles: { admin: ['view', 'share'] },
      holders: { admin: admins(isActive) },
    });
    const user = objectType('user', users, { actions: ['view'] });
    const ambit = await start(
      thing,
      ({ granted }) => ({ view: granted, share: granted }),
      policy(user, () => ({ view: signedIn })),
    );
    const links = { seats: { from: seats.thing, to: seats.user, references: user, fields: { roles: {} } } };
    const { catalog } = serve(ambit, { user: resource(user), thing: resource(thing, { links }) });
    const access = await ambit.access({ userId: 1, request: { org: 1 } });
    await catalog
      .open(access, 'thing')
      .link({ id: 1, values: { seats: { add: [{ id: 2, values: { roles: ['admin'] } }] } } });
    expect(await (await ambit.access({ userId: 2, request: { org: 1 } })).can(thing, 'share', 1)).toBe(true);
  });
});
