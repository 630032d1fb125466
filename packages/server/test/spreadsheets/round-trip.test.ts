import { buffer } from 'node:stream/consumers';
import {
  AmbitError,
  createAmbit,
  createCatalog,
  objectType,
  policy,
  resource,
  signedIn,
} from '@ambit/permissions';
import * as pg from 'drizzle-orm/pg-core';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { createTestDatabase } from '../../../permissions/test/support/database.ts';
import { type ExportFormat, exportFormats, type ImportOptions } from '../../src/spreadsheets/contract.ts';
import { exportFile } from '../../src/spreadsheets/export/export-file.ts';
import { openTables } from '../../src/spreadsheets/export/tables.ts';
import { importFile } from '../../src/spreadsheets/import/import-file.ts';
import { zip } from '../../src/spreadsheets/zip.ts';
import { errorsOf, unpack } from './support.ts';

const people = pg.pgTable('people', { id: pg.integer().primaryKey() });
const things = pg.pgTable('things', {
  id: pg.serial().primaryKey(),
  name: pg.text(),
  count: pg.integer(),
  huge: pg.bigint({ mode: 'bigint' }),
  price: pg.numeric({ precision: 30, scale: 3 }),
  ratio: pg.doublePrecision(),
  flag: pg.boolean(),
  day: pg.date({ mode: 'date' }),
  clock: pg.time(),
  local: pg.timestamp(),
  moment: pg.timestamp({ withTimezone: true }),
  token: pg.uuid(),
  data: pg.jsonb(),
  tags: pg.text().array(),
  sizes: pg.numeric().array(),
});
const parts = pg.pgTable(
  'parts',
  {
    thing: pg
      .integer()
      .notNull()
      .references(() => things.id),
    code: pg.text().notNull(),
    rank: pg.integer(),
  },
  ({ thing, code }) => [pg.primaryKey({ columns: [code, thing] })],
);

const { db, client, drop } = await createTestDatabase({ log: false });
afterAll(drop);
await client.unsafe(`
  create table people (id int primary key);
  insert into people values (1);
  create table things (id serial primary key, name text, count int, huge bigint, price numeric(30, 3), ratio float8, flag bool,
    day date, clock time, local timestamp, moment timestamptz, token uuid, data jsonb, tags text[], sizes numeric[]);
  create table parts (thing int references things, code text, rank int unique deferrable initially deferred, primary key (code, thing))`);

const actions = ['view', 'create', 'update'] as const;
const [thing, part] = [objectType('thing', things, { actions }), objectType('part', parts, { actions })];
const policies = [thing, part].map((type) =>
  policy(type, () => ({ view: signedIn, create: signedIn, update: signedIn })),
);
const ambit = createAmbit({ db, users: { table: people, key: people.id }, policies });
await ambit.migrate();
const catalog = createCatalog([resource(thing, { label: things.name }), resource(part, {})]);
const access = await ambit.access({ userId: 1 });

const exported = async (name: string, format: ExportFormat, filter = {}) =>
  buffer(
    exportFile(
      await openTables(catalog, access, name, { filter, sort: name === 'thing' ? [{ field: 'id' }] : [] }),
      format,
    ).content,
  );
const imported = (name: string, file: Buffer | string, options: ImportOptions = {}) =>
  importFile(catalog, access, { resource: name, file: Buffer.from(file), options });

const text = fc.string({
  unit: fc.constantFrom(...`ab é😀"',;=-@<&>\t\r\n\x01\x1a\uFEFF`, '_x0041_', '#N/A'),
  maxLength: 8,
});
const moment = fc.date({ min: new Date('1600-01-01'), max: new Date('9000-01-01'), noInvalidDate: true });
const columns = {
  name: text,
  count: fc.integer(),
  huge: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  price: fc
    .oneof(fc.integer({ min: -9999, max: 9999 }), fc.bigInt({ min: 0n, max: 10n ** 26n }))
    .map((whole) => `${whole}.125`),
  ratio: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  flag: fc.boolean(),
  day: moment,
  clock: moment.map((value) => value.toISOString().slice(11, -1)),
  local: moment,
  moment,
  token: fc.uuid(),
  data: fc.oneof(
    fc.constantFrom('123', 'true', 5, false, []),
    text.map((note) => ({ note })),
  ),
  tags: fc.array(text, { maxLength: 3 }),
  sizes: fc.array(fc.constantFrom('1.234', '-5', '0.5'), { maxLength: 3 }),
};
const samples = fc.sample(fc.record(columns, { requiredKeys: ['count'] }), { seed: 8, numRuns: 25 });
for (const values of samples) await catalog.open(access, 'thing').create({ values: { ...values } });
const originals = { id: { lte: samples.length } };

describe.each(exportFormats)('%s', (format) => {
  test('an export of every type imports again unchanged', async () => {
    const report = await imported('thing', await exported('thing', format, originals));
    expect(report.rows.filter(({ action }) => action !== 'unchanged')).toEqual([]);
    expect(report.counts.unchanged).toBe(samples.length);
  });

  test('without its keys, it makes rows with the same values', async () => {
    await client`delete from things where id > ${samples.length}`;
    expect(
      errorsOf(
        await imported('thing', await exported('thing', format, originals), { columns: [['id', null]] }),
      ),
    ).toEqual([]);
    const rows = (await catalog.open(access, 'thing').list({ sort: [{ field: 'id' }] })).rows.map(
      ({ values }) => values,
    );
    // Space around text is not kept, and a workbook's moments may be a millisecond out.
    const near = (value: unknown) =>
      value && format === 'xlsx' ? expect.toSatisfy((copy) => Math.abs(copy - Number(value)) <= 1) : value;
    const comparable = ({ id: _id, name, ...rest }: Record<string, unknown>) => ({
      ...rest,
      name: String(name ?? '')
        .replace(/\r\n?/g, '\n')
        .trim(),
    });
    expect(rows.slice(samples.length).map(comparable)).toEqual(
      rows
        .slice(0, samples.length)
        .map((row) => ({ ...comparable(row), local: near(row.local), moment: near(row.moment) })),
    );
  });

  test('rows with a key of two columns are found again, though their labels repeat', async () => {
    await client`update things set name = 'Twin' where id in (1, 2)`;
    await client`insert into parts values (1, 'a,b', 1), (2, 'a,b', 2), (2, '=c', 3) on conflict (code, thing) do nothing`;
    expect((await imported('part', await exported('part', format))).counts).toEqual({
      create: 0,
      update: 0,
      unchanged: 3,
      error: 0,
    });
  });
});

test("JSON nests each row's own children, be they few or too many to hold", async () => {
  const childCounts = async () => {
    const selection = {
      filter: { id: { in: [4, 5, 6] } },
      sort: [{ field: 'id' }],
      children: ['part.thing'],
    };
    const { content } = exportFile(await openTables(catalog, access, 'thing', selection), 'json');
    return JSON.parse(String(await buffer(content))).map((row) => row['part.thing'].length);
  };
  await client`insert into parts values (4, 'a'), (6, 'a'), (6, 'b')`;
  expect(await childCounts()).toEqual([1, 0, 2]);
  await client`insert into parts select 5, n::text from generate_series(1, 2001) n`;
  expect(await childCounts()).toEqual([1, 2001, 2]);
});

test('a constraint that is checked only at the end refuses the import in plain words', async () => {
  await expect(imported('part', 'Thing,Code,Rank\n3,x,7\n3,y,7')).rejects.toMatchObject({
    name: 'AmbitError',
    code: 'CONFLICT',
  });
  expect(await client`select from parts where rank = 7`).toHaveLength(0);
});

describe('a damaged file gets a report or a refusal, never a fault', () => {
  const few = { id: { lte: 2 } };
  const scraps = [
    '"',
    ',',
    ';',
    '\n',
    '\0',
    '\uFEFF',
    '<',
    '>',
    '</c>',
    ' r="ZZZZZZZ9"',
    ' t="e"',
    ' s="99"',
    '&#0;',
    '&#xD800;',
    '\\ud800',
    '1e999',
    '9'.repeat(30),
    '-',
    '[',
    '{',
    '__proto__',
    '(#',
    ':61',
  ];
  const edits = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(12),
      fc.oneof(
        fc.constantFrom(...scraps).map((scrap) => Buffer.from(scrap)),
        fc.uint8Array({ maxLength: 3 }),
      ),
    ),
    { minLength: 1, maxLength: 4 },
  );
  const damage = (file: Buffer, changes: [number, number, Uint8Array][]) =>
    changes.reduce(
      (bytes, [place, cut, put]) =>
        Buffer.concat([
          bytes.subarray(0, place % file.length),
          put,
          bytes.subarray((place % file.length) + cut),
        ]),
      file,
    );

  async function survives(make: (changes: [number, number, Uint8Array][]) => Buffer | Promise<Buffer>) {
    const outcomes = new Set<string>();
    const attempt = async (changes: [number, number, Uint8Array][]) => {
      const outcome = await imported('thing', await make(changes), { dryRun: true }).then(
        (report) => JSON.stringify(report) && 'report',
        (error) => (error instanceof AmbitError ? 'refusal' : Promise.reject(error)),
      );
      outcomes.add(outcome);
    };
    await fc.assert(fc.asyncProperty(edits, attempt), {
      seed: 8,
      numRuns: Number(process.env.FUZZ_RUNS ?? 60),
      endOnFailure: true,
    });
    expect(outcomes).toContain('refusal');
    return outcomes;
  }

  test.each(exportFormats)('bytes of %s', async (format) => {
    const file = await exported('thing', format, few);
    await survives((changes) => damage(file, changes));
  });

  test("a sheet's XML, in a sound archive", async () => {
    const files = [...(await unpack(await exported('thing', 'xlsx', few)))];
    const outcomes = await survives((changes) =>
      buffer(
        zip(
          files.map(([path, xml]) => [
            path,
            [path.includes('sheet1') ? String(damage(Buffer.from(xml), changes)) : xml],
          ]),
        ),
      ),
    );
    expect(outcomes).toContain('report');
  });

  test('any text in any cell', async () => {
    const cell = fc.oneof(
      text,
      fc.constantFrom(
        ...scraps.filter((scrap) => scrap !== '\0'),
        '0000-01-01',
        '1/1/1 1:01+99',
        '[null]',
        '[[1]]',
        '"\\u0000"',
      ),
      fc.string(),
    );
    const headings = Object.keys(columns);
    const lines = fc
      .sample(fc.tuple(fc.nat(headings.length - 1), cell), { seed: 8, numRuns: 150 })
      .map(([at, value]) =>
        headings.map((_, index) => (index === at ? `"${value.replaceAll('"', '""')}"` : '')).join(),
      );
    const { counts } = await imported('thing', [headings.join(), ...lines].join('\n'), {
      dryRun: true,
      timeZone: 'Asia/Tokyo',
    });
    expect([counts.error > 50, counts.create > 5]).toEqual([true, true]);
  });
});
