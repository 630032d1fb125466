import { sql } from 'drizzle-orm';
import * as pg from 'drizzle-orm/pg-core';
import { beforeEach, describe, expect, test } from 'vitest';
import { openTablesOf } from './open-tables.ts';
import { errorsOf } from './support.ts';

const keys = {
  serial: [pg.serial(), 'serial'],
  always: [pg.bigint({ mode: 'number' }).generatedAlwaysAsIdentity(), 'bigint generated always as identity'],
  shared: [pg.integer().default(sql`nextval('numbers')`), "int default nextval('numbers')"],
  random: [pg.uuid().defaultRandom(), 'uuid default gen_random_uuid()'],
} as const;
const places = pg.pgTable('places', {
  id: pg.serial().primaryKey(),
  name: pg.text(),
  parent: pg.integer().references(() => places.id),
});
const tables = Object.entries(keys).map(([name, [id]]) => [
  name,
  [pg.pgTable(name, { id: id.primaryKey(), name: pg.text().notNull() })],
]);
const { client, ambit, catalog, access, superuser, imported } = await openTablesOf(
  `create sequence numbers;
  create table places (id serial primary key, name text, parent int references places);
  ${Object.entries(keys)
    .map(([name, [, type]]) => `create table ${name} (id ${type} primary key, name text not null);`)
    .join('')}`,
  { ...Object.fromEntries(tables), place: [places, { label: places.name }] },
);
beforeEach(() =>
  client.unsafe('truncate serial, always, shared restart identity; alter sequence numbers restart'),
);

const kept = (name: string, file: string, options = {}) =>
  imported(name, file, { keepIds: true, ...options }, superuser);
const rowsOf = async (name: string) =>
  (await client.unsafe(`select id, name from ${name} order by id`)).map(({ id, name }) => `${id} ${name}`);
const nextId = async (name: string) =>
  (await catalog.open(access, name).create({ values: { name: 'next' } })).id;

describe.each(['serial', 'always', 'shared'])('a key that is %s', (name) => {
  test('keeps the ids of the file, and later rows are numbered after them', async () => {
    await nextId(name);
    const report = await kept(name, 'ID,Name\n,blank\n1,renamed\n2,two\n40,forty');
    expect(report).toMatchObject({ written: true, counts: { create: 3, update: 1 } });
    expect(await rowsOf(name)).toEqual(['1 renamed', '2 two', '40 forty', '41 blank']);
    expect(await nextId(name)).toBe(42);
  });

  test('the sequence is not moved by a preview or a failure, nor ever backwards', async () => {
    expect((await kept(name, 'ID,Name\n2000000000,typo', { dryRun: true })).ready).toBe(true);
    expect((await kept(name, 'ID,Name\n2000000000,typo\n5,')).written).toBe(false);
    await kept(name, 'ID,Name\n1,first');
    expect([await nextId(name), await nextId(name)]).toEqual([2, 3]);
    await client.unsafe(`delete from ${name} where id > 1`);
    await kept(name, 'ID,Name\n2,again');
    expect(await nextId(name)).toBe(4);
  });
});

test('a key with no sequence is kept too, and rows may name each other by their old ids', async () => {
  const id = '0b7e6a52-6f0c-4f0e-9d3a-000000000001';
  await kept('random', `ID,Name\n${id},a`);
  expect(await rowsOf('random')).toEqual([`${id} a`]);
  expect(errorsOf(await kept('place', 'ID,Name,Parent\n30,Room,20\n20,House,'))).toEqual([]);
  expect([...(await client`select id, parent from places order by id`.values())]).toEqual([
    [20, null],
    [30, 20],
  ]);
});

test('an id that is repeated, or is none, is an error of its row', async () => {
  expect(errorsOf(await kept('serial', 'ID,Name\n7,a\n7,b\n1.5,c\n99999999999,d'))).toEqual([
    '3 ID: Row 2 has this one already.',
    '4 ID: Must be a whole number.',
    expect.stringContaining('5 ID: Must be between'),
  ]);
});

test('it happens only on request, and only for a superuser with no ceiling', async () => {
  const file = 'ID,Name\n7,a';
  expect(errorsOf(await imported('serial', file, {}, superuser))[0]).toContain('keep the ids of the file');
  expect(errorsOf(await imported('serial', file))[0]).toMatch(/to add a new one\.$/);
  const within = await ambit.access({ userId: 2, ceiling: { within: 1 } });
  const rows = [{ values: { id: 7, name: 'a' } }];
  for (const who of [access, within]) {
    await expect(imported('serial', file, { keepIds: true }, who)).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    await expect(
      catalog.transaction(who, ({ saveMany }) => saveMany('serial', { rows, keepIds: true })),
    ).rejects.toThrow('Only a superuser');
  }
  const [saved] = await catalog.transaction(superuser, ({ saveMany }) => saveMany('serial', { rows }));
  expect(saved.error?.fields).toEqual({ id: 'This cannot be set.' });
  expect(await rowsOf('serial')).toEqual([]);
});

test('a sequence that cannot be moved is named in the preview', async () => {
  await client`alter sequence numbers increment by -1`;
  await expect(kept('shared', 'ID,Name\n7,a', { dryRun: true })).rejects.toThrow(
    'the sequence numbers cannot be moved',
  );
  await client`alter sequence numbers increment by 1`;
});
