import { randomUUID } from 'node:crypto';
import { bigint, integer, pgTable, primaryKey, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { createAmbit, objectType, policy } from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';

// The tables belong to one role and Ambit's schema to another, as where Ambit is given no more than it needs.
const database = await createTestDatabase();
const role = `guest_${randomUUID().replaceAll('-', '')}`;
const owner = (text: string) => database.client.unsafe(text);
await owner(`create role ${role}; grant create on database ${new URL(database.url).pathname.slice(1)} to ${role};
  alter default privileges grant select, trigger on tables to ${role};
  create table users (id int primary key); insert into users values (1)`);
const client = postgres(database.url, { max: 1, onnotice: () => {}, connection: { role } });
afterAll(async () => {
  await client.end();
  await owner(`drop owned by ${role} cascade; drop role ${role}`);
  await database.drop();
});

const users = pgTable('users', { id: integer().primaryKey() });
const plain = pgTable('docs', { id: integer().primaryKey() });

function ambitOn(table, key?) {
  const doc = objectType('doc', table, { actions: ['view'], key });
  const policies = [policy(doc, ({ granted }) => ({ view: granted }))];
  return createAmbit({ db: drizzle({ client }), users: { table: users, key: users.id }, policies });
}

async function attach(definition: string, ambit = ambitOn(plain), keys = ['1', '2', '3']) {
  await owner(definition);
  await ambit.migrate();
  for (const key of keys) {
    await owner(`insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id)
      values ('doc', '${key}', 'view', '@user', '1')`);
  }
}
const granted = async () =>
  (await owner('select target_id from ambit.grants order by 1')).map((row) => row.target_id);
const threeDocs = 'create table docs (id int primary key, title text); insert into docs values (1), (2), (3)';

await attach(threeDocs);
beforeEach(() => owner('drop table if exists docs, papers, early; delete from ambit.grants'));

test.each([
  ['widening the key', 'alter id type bigint', 'docs', 'id'],
  ['making the key text', 'alter id type text', 'docs', 'id'],
  ['renaming the key', 'rename id to "Doc id"', 'docs', '"Doc id"'],
  ['renaming the table', 'rename to papers', 'papers', 'id'],
  [
    'swapping in a wider key',
    'add wide bigint; update docs set wide = id; alter table docs drop id; alter table docs rename wide to id',
    'docs',
    'id',
  ],
])('after %s, their writes work and grants still follow them', async (_, change, table, key) => {
  await attach(threeDocs);
  await owner(`update docs set title = 'Before'; alter table docs ${change}; update ${table} set title = 'After';
    delete from ${table} where ${key} = '1'; update ${table} set ${key} = '7' where ${key} = '2'`);
  expect(await granted()).toEqual(['3', '7']);
  expect(
    await owner(`select from ambit.history where target_id = '3' and id > (
    select max(id) from ambit.history where target_id = '3' and event = 'granted')`),
  ).toHaveLength(0);
  await owner(`truncate ${table}`);
  expect(await granted()).toEqual([]);
});

test('a renamed key is found by its unique index, in whatever order that has the columns', async () => {
  const table = pgTable('docs', { a: integer().notNull(), b: integer().notNull() });
  const definition = `create table docs (id serial primary key, a int, b int, unique (b, a));
    insert into docs (a, b) values (1, 2), (2, 1)`;
  await attach(definition, ambitOn(table, [table.a, table.b]), ['1,2', '2,1']);
  await owner('alter table docs rename a to c; delete from docs where c = 1');
  expect(await granted()).toEqual(['2,1']);
});

test('with the key dropped their writes work, and the next start says so or catches up', async () => {
  await attach(threeDocs);
  await owner(`alter table docs add code int; update docs set code = id; alter table docs drop id;
    update docs set title = 'After'; delete from docs where code = 1`);
  await expect(ambitOn(plain).migrate()).rejects.toThrow('The table "docs" has no column "id"');
  expect(await granted()).toEqual(['1', '2', '3']);
  await ambitOn(pgTable('docs', { code: integer().primaryKey() })).migrate();
  expect(await granted()).toEqual(['2', '3']);
});

test('a key of a type that the triggers cannot read stops no write', async () => {
  const table = pgTable('docs', { id: timestamp({ withTimezone: true }).primaryKey() });
  await attach(
    'create table docs (id timestamptz primary key); insert into docs values (now())',
    ambitOn(table),
    [],
  );
  await owner('alter table docs alter id type int using 1; update docs set id = 2');
  expect((await owner('delete from docs')).count).toBe(1);
  await owner('truncate docs');
});

test('the next start keeps the grants if a new type left the ids as they were, and otherwise removes them', async () => {
  await attach(threeDocs);
  await owner('alter table docs alter id type bigint');
  await ambitOn(pgTable('docs', { id: bigint({ mode: 'bigint' }).primaryKey() })).migrate();
  expect(await granted()).toEqual(['1', '2', '3']);
  await owner('alter table docs alter id type uuid using gen_random_uuid()');
  await ambitOn(pgTable('docs', { id: uuid().primaryKey() })).migrate();
  expect(await granted()).toEqual([]);
});

test("partitions follow a renamed key, and one that is detached has no say in the table's grants", async () => {
  const table = pgTable('docs', { id: integer(), title: text() }, ({ id }) => [
    primaryKey({ columns: [id] }),
  ]);
  const definition = `create table docs (id int primary key, title text) partition by range (id);
    create table early partition of docs for values from (-9) to (0); create table late partition of docs default;
    insert into docs values (1), (2), (3)`;
  await attach(definition, ambitOn(table));
  await owner(`alter table docs rename id to code; update late set title = 'After'; delete from late where code = 1;
    alter table docs detach partition early; truncate early`);
  expect(await granted()).toEqual(['2', '3']);
});

test.each([
  ['plain', ''],
  ['partitioned', 'partition by range (id); create table early partition of docs default'],
])("renewing the triggers of a %s table leaves another program's working", async (_, partitions) => {
  await attach(`create table docs (id int primary key) ${partitions}; insert into docs values (1), (2), (3)`);
  // As the first release made them, with two arguments.
  await owner(`create table papers (id int primary key); insert into papers values (8), (9);
    create trigger ambit_delete_theirs after delete on papers referencing old table as deleted
      execute function ambit.follow_rows('paper', 'r.id::text');
    create trigger ambit_update_old after update on docs for each row when (old.id <> new.id)
      execute function ambit.follow_rows('doc', 'r.id::text');
    insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id)
      select 'paper', id, 'view', '@user', '1' from papers`);
  await ambitOn(plain).migrate();
  expect(await owner(`select from pg_trigger where tgname = 'ambit_update_old'`)).toHaveLength(0);
  await owner('delete from papers where id = 8; delete from docs where id = 1');
  expect(await granted()).toEqual(['2', '3', '9']);
});

test('detach works for a role that owns none of the tables, and the triggers can come back', async () => {
  await attach(threeDocs);
  await owner('alter table docs rename to papers');
  expect((await ambitOn(plain).detach()).detached.sort()).toEqual(['papers', 'users']);
  expect(await owner(`select from pg_trigger where tgname like 'ambit%'`)).toHaveLength(0);
  await ambitOn(pgTable('papers', { id: integer().primaryKey() })).migrate();
  await owner('delete from papers where id = 1');
  expect(await granted()).toEqual(['2', '3']);
});
