import { afterAll, expect, test } from 'vitest';
import { createTestDatabase } from '../../../permissions/test/support/database.ts';
import { connect, migrate } from '../../../server/src/database/index.ts';
import { assertIdentifiesRows } from '../../src/introspect/check-key.ts';
import { readRelations } from '../../src/introspect/read-relations.ts';
import { displayName } from '../../src/introspect/relation.ts';
import { relationsNamed, withKey } from '../../src/introspect/select.ts';

const database = await createTestDatabase();
const db = connect(database.url);
afterAll(async () => {
  await db.$client.end();
  await database.drop();
});
await migrate(db);
await database.client.unsafe(`
  create schema east; create schema west; create schema demo;
  create table item (id integer primary key);
  create table east.item (); create table east."Stock" (); create table east.shelf (); create table west.shelf ();
  create table demo.theirs ();
  create view pair (twice, empty, once) as values (1, 1, 1), (1, null, 2)`);
const relations = await readRelations(db);
const find = (...names: string[]) => relationsNamed(relations, names);

test("a name finds a table, with or without its schema, and never one of Ambit's", () => {
  expect(find('item', 'east.item', 'stock', 'public.item', 'theirs').map(displayName)).toEqual([
    'item',
    'east.item',
    'east.Stock',
    'demo.theirs',
  ]);
  expect(() => find('users')).toThrow('The database has no table "users". It has item, pair,');
  expect(() => find('shelf')).toThrow('"shelf" could be east.shelf or west.shelf.');
});

test('--key takes only columns that identify the rows of something with no key', async () => {
  const [item, pair] = find('item', 'pair');
  expect(() => withKey(item, ['id'])).toThrow('item has a key of its own');
  expect(() => withKey(pair, ['id'])).toThrow('pair has no column "id". It has twice, empty, once.');
  for (const column of ['twice', 'empty']) {
    await expect(assertIdentifiesRows(db, pair, [column])).rejects.toThrow(
      `${column} cannot be the key of pair`,
    );
  }
  await expect(assertIdentifiesRows(db, pair, ['twice', 'once'])).resolves.toBeUndefined();
});
