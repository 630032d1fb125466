import { randomUUID } from 'node:crypto';
import * as pg from 'drizzle-orm/pg-core';
import { afterAll, expect, test } from 'vitest';
import { createAmbit, objectType, policy, resource, schemaDifferences } from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';

const database = await createTestDatabase();
const role = `reader_${randomUUID().replaceAll('-', '')}`;
await database.client.unsafe(`
  create table users (id int primary key);
  create schema shop; create type shop."Size" as enum ('S', 'M'); create domain code as varchar(8) not null;
  create table shop.items (
    id serial primary key, name varchar(40) not null, size shop."Size", code code, codes code[], price numeric(10),
    added timestamptz(6) not null default now(), grid int[][], initial char, note text);
  create role ${role}; grant usage on schema shop to ${role};
  grant all on users, shop.items, shop.items_id_seq to ${role}`);
afterAll(async () => {
  await database.client.unsafe(`drop owned by ${role}; drop role ${role}`);
  await database.drop();
});

const users = pg.pgTable('users', { id: pg.integer().primaryKey() });
const shop = pg.pgSchema('shop');
const items = shop.table('items', {
  id: pg.serial().primaryKey(),
  name: pg.varchar({ length: 40 }).notNull(),
  size: shop.enum('Size', ['S', 'M'])(),
  code: pg.varchar({ length: 8 }).notNull(),
  codes: pg.varchar({ length: 8 }).array(),
  price: pg.numeric({ precision: 10 }),
  added: pg.timestamp({ withTimezone: true }).notNull().defaultNow(),
  grid: pg.integer().array().array(),
  initial: pg.char(),
  note: pg.text(),
});
const item = objectType('item', items, { actions: ['view', 'create', 'update', 'delete'] });
const ambitOn = (db) =>
  createAmbit({
    db,
    users: { table: users, key: users.id },
    policies: [policy(item, ({ granted }) => ({ view: granted }))],
  });
await ambitOn(database.db).migrate();
await database.client.unsafe(`grant usage on schema ambit to ${role}`);

/** The differences after a change, and after their own statements have run. All of it is then undone. */
async function differencesAfter(change: string) {
  const undo = {};
  await database.db
    .transaction(async (tx) => {
      const after = async (statements: string) => {
        await tx.execute(`reset role; ${statements}; set local role ${role}`);
        return schemaDifferences(ambitOn(tx), [resource(item)]);
      };
      undo.found = await after(change);
      undo.left = await after(undo.found.map(({ sql = '' }) => sql).join(''));
      throw undo;
    })
    .catch((error) => error === undo || Promise.reject(error));
  return undo;
}

test('finds none where only the spelling of a type differs', async () => {
  expect((await differencesAfter('')).found).toEqual([]);
});

test.each([
  ['drop note', 'The column shop.items.note is not in this database.'],
  ['alter id type bigint', 'The column shop.items.id is bigint, and is declared as serial.'],
  [
    'alter name type varchar(80)',
    'The column shop.items.name is character varying(80), and is declared as varchar(40).',
  ],
  [`alter note type text[] using '{}'`, 'The column shop.items.note is text[], and is declared as text.'],
  ['alter name drop not null', 'The column shop.items.name may be null, and is declared as not null.'],
  ['alter note set not null', 'The column shop.items.note may not be null, and is declared as nullable.'],
  ['alter added drop default', 'The column shop.items.added has no default, and is declared with one.'],
  [
    `drop note, add note text generated always as ('') stored`,
    'The column shop.items.note is generated, and is not declared so.',
  ],
  [
    'add sku text not null',
    'The column shop.items.sku needs a value and is not declared, so no row can be created.',
  ],
  [
    'drop constraint items_pkey',
    'Nothing keeps id unique in shop.items, though it is declared as the primary key.',
  ],
  [
    `owner to current_user; alter type shop."Size" add value 'L'`,
    'The column shop.items.size takes S, M, L, and is declared with S, M.',
  ],
  ['rename to goods', expect.stringMatching(/^The table shop.items has been renamed to "?shop"?."?goods/)],
  ['owner to current_user; drop table shop.items', 'The table shop.items is not in this database.'],
])('names the change "%s"', async (change, problem) => {
  expect((await differencesAfter(`alter table shop.items ${change}`)).found).toEqual([{ problem }]);
});

test('a new column that needs no value is harmless', async () => {
  expect((await differencesAfter('alter table shop.items add sku text')).found).toEqual([
    { problem: 'The column shop.items.sku is not declared.', harmless: true },
  ]);
});

test.each([
  ['alter table shop.items enable row level security', /^Row security on shop.items applies/],
  ['revoke all on shop.items_id_seq from ROLE', /may not use the sequence .*items_id_seq/],
  ['revoke select, delete on shop.items from ROLE', /lacks SELECT, DELETE on shop.items/],
  ['revoke usage on schema shop from ROLE', /may not use the schema of shop.items/],
])('names "%s", with a statement that mends it', async (change, problem) => {
  const { found, left } = await differencesAfter(change.replace('ROLE', role));
  expect([found.map((each) => each.problem), left]).toEqual([[expect.stringMatching(problem)], []]);
});
