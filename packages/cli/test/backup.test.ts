import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { Database } from '../../server/src/database/index.ts';
import { scratchDatabase, scratchFolder } from '../../server/test/support/scratch.ts';
import { backUp, restore } from '../src/backup/index.ts';

const zoo = readFileSync(new URL('support/zoo.sql', import.meta.url), 'utf8');

async function backupOf(statements: string) {
  const source = await scratchDatabase();
  await source.sql.unsafe(statements);
  const file = join(scratchFolder(), 'backup');
  return { ...source, file, done: backUp(source.db, file) };
}

/** Structure and rows, read through the standard's views rather than the queries that a backup uses. */
async function portrait({ $client: sql }: Database) {
  const own = "not in ('pg_catalog', 'information_schema')";
  const tables = await sql.unsafe(
    `select format('%I.%I', table_schema, table_name) as name from information_schema.tables where table_schema ${own} order by 1`,
  );
  const queries = [
    ...tables.map(({ name }) => `select t::text from ${name} t`),
    `select table_name, column_name, column_default, is_nullable, udt_name, numeric_scale, collation_name,
       identity_generation, identity_increment, generation_expression from information_schema.columns where table_schema ${own}`,
    `select constraint_name, constraint_type, is_deferrable from information_schema.table_constraints
       where table_schema ${own} and constraint_name !~ 'not_null$'`,
    `select indexdef from pg_indexes where schemaname ${own}`,
    'select trigger_name, event_object_table from information_schema.triggers',
    'select sequencename, last_value, start_value, increment_by from pg_sequences',
    'select definition from pg_views where schemaname = current_schema',
    "select enum_range(null::mood), (table totals), obj_description('things'::regclass)",
    'select last_value, is_called from restarted',
    'select children(t)::text from things t',
  ];
  const answers = await Promise.all(queries.map((query) => sql.unsafe(query).values()));
  return answers.map((rows) => rows.map((row) => JSON.stringify(row)).sort());
}

test('a restored copy has the same structure and rows, and behaves the same', async () => {
  const source = await backupOf(zoo);
  await source.done;
  const copy = await scratchDatabase();
  await restore(copy.db, source.file);
  expect(await portrait(copy.db)).toEqual(await portrait(source.db));

  expect(await copy.sql`insert into things default values returning id, code, doubled, tag`).toEqual([
    { id: 20, code: 3, doubled: 6, tag: 'tag' },
  ]);
  await copy.sql`insert into events (day) values ('2026-01-02')`;
  expect(await copy.sql`select what from audit`).toEqual([{ what: 'events_2026' }]);
  await expect(copy.sql`select 0::positive`).rejects.toThrow(/positive/);
  expect(statSync(source.file).mode & 0o077).toBe(0);
});

test('a backup is one instant, though writes go on', async () => {
  const source = await backupOf('create table a (n serial); create table b (n serial)');
  await source.done;
  let writing = true;
  const writer = (async () => {
    while (writing) await source.sql`with a as (insert into a default values) insert into b default values`;
  })();
  await backUp(source.db, source.file);
  writing = false;
  await writer;

  const copy = await scratchDatabase();
  await restore(copy.db, source.file);
  expect(await copy.sql`select (select count(*) from a) = (select count(*) from b) as same`).toEqual([
    { same: true },
  ]);
});

test('a restore overwrites nothing', async () => {
  const source = await backupOf('create table notes as select 1 as n');
  await source.done;
  await source.sql`update notes set n = 2`;
  await expect(restore(source.db, source.file)).rejects.toThrow(/not empty \(it has public.notes\)/);
  expect(await source.sql`select n from notes`).toEqual([{ n: 2 }]);
});

test('a file that is damaged, foreign, newer or missing restores nothing', async () => {
  const source = await backupOf('create table notes as select md5(n::text) from generate_series(1, 50000) n');
  await source.done;
  const whole = readFileSync(source.file);
  const newer = gunzipSync(whole).toString().replace('"ambitBackup":1', '"ambitBackup":2');
  const copy = await scratchDatabase();

  for (const [bytes, complaint] of [
    [whole.subarray(0, -4), /cut short/],
    [whole.subarray(0, whole.length >> 1), /cut short/],
    [Buffer.from('create table notes ();'), /not made by/],
    [gzipSync('{"some":"json"}\n'), /not made by/],
    [gzipSync(''), /is empty/],
    [gzipSync(newer), /newer release/],
  ] as const) {
    writeFileSync(source.file, bytes);
    await expect(restore(copy.db, source.file)).rejects.toThrow(complaint);
  }
  await expect(restore(copy.db, `${source.file}.missing`)).rejects.toThrow(/Cannot read .* \(ENOENT\)/);
  expect(await copy.sql`select to_regclass('notes') as notes`).toEqual([{ notes: null }]);
});

test.each([
  ['create policy mine on notes using (true)', 'policy mine'],
  ['create aggregate total (int) (sfunc = int4pl, stype = int)', 'total'],
  ['create rule quiet as on delete to notes do instead nothing', 'rule quiet'],
  ['create collation plain from "C"', 'collation public.plain'],
])('a backup refuses what it could not bring back: %s', async (statement, name) => {
  const source = await backupOf(`create table notes (n int); ${statement}`);
  await expect(source.done).rejects.toThrow(name);
  expect(readdirSync(dirname(source.file))).toEqual([]);
});
