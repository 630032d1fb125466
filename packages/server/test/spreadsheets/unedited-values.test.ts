import * as pg from 'drizzle-orm/pg-core';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { fromDraft, toDraft } from '../../../dashboard/src/forms/drafts.ts';
import { exactValue } from '../../../dashboard/src/values/format.ts';
import { transformer } from '../../src/http/transformer.ts';
import { exportFormats, withLineEndsOf } from '../../src/spreadsheets/contract.ts';
import { openTablesOf } from './open-tables.ts';
import { errorsOf, unpack, workbook } from './support.ts';

// Rows are put in and compared as Postgres's own text, so that no value passes through JavaScript on either side.

const digits = (most: number) =>
  fc.stringMatching(new RegExp(`^[1-9][0-9]{0,${most - 1}}$`), { size: 'max' });
const text = fc
  .array(fc.constantFrom(...`ab é😀"',;=-\\{\t`, '\r\n', '\n', '\r', '_x000D_', '4.00638E+12'), {
    minLength: 1,
    maxLength: 8,
  })
  .map((parts) => parts.join(''));
const jsonNumber = fc.oneof(
  digits(25),
  fc.tuple(digits(3), digits(22)).map((parts) => `-${parts.join('.')}`),
  fc.constantFrom('9007199254740993', '1.0', '2.50', '0.10000000000000001', '1e2', '7'),
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    jsonNumber,
    text.map((value) => JSON.stringify(value)),
    fc.array(tie('json'), { maxLength: 3 }).map((items) => `[${items.join()}]`),
    tie('json').map((member) => `{"$json":${member}}`),
    fc.tuple(tie('json'), jsonNumber).map(([a, id]) => `{"a":${a},"id":${id}}`),
  ),
}));
const moment = fc
  .tuple(
    fc.oneof(
      ...[
        ['1600', '9000'],
        ['1990', '2079'],
      ].map(([min, max]) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true })),
    ),
    fc.constantFrom('', '001', '456', '999'),
  )
  .map(([date, micro]) => date.toISOString().replace('Z', `${micro}Z`));
const list = (element: fc.Arbitrary<string>) =>
  fc
    .array(element, { minLength: 1, maxLength: 3 })
    .map((items) => `{${items.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join()}}`);
const bytea = pg.customType({ dataType: () => 'bytea' });
const mood = pg.pgEnum('mood', ['sad', 'so so']);
const decimal = fc.tuple(digits(20), digits(5)).map((parts) => `${parts.join('.')}1`);

const kinds: Record<string, [pg.PgColumnBuilderBase, string, fc.Arbitrary<string>]> = {
  words: [pg.text(), 'text', text],
  padded: [pg.char({ length: 4 }), 'char(4)', fc.constantFrom('a', 'abcd')],
  small: [pg.smallint(), 'smallint', digits(4)],
  big: [pg.bigint({ mode: 'bigint' }), 'bigint', digits(18)],
  counted: [pg.bigint({ mode: 'number' }), 'bigint', digits(15)],
  amount: [pg.numeric(), 'numeric', decimal],
  rough: [pg.numeric({ mode: 'number' }), 'numeric', decimal],
  single: [pg.real(), 'real', fc.constantFrom('0.1', '16777216', '1.1754944e-38')],
  ratio: [pg.doublePrecision(), 'float8', fc.double({ noNaN: true, noDefaultInfinity: true }).map(String)],
  flag: [pg.boolean(), 'bool', fc.boolean().map(String)],
  mood: [mood(), 'mood', fc.constantFrom('sad', 'so so')],
  token: [pg.uuid(), 'uuid', fc.uuid()],
  day: [pg.date({ mode: 'date' }), 'date', moment],
  clock: [pg.time(), 'time', moment.map((each) => each.slice(11, -1))],
  local: [pg.timestamp(), 'timestamp', moment],
  zoned: [pg.timestamp({ withTimezone: true }), 'timestamptz', moment],
  spelt: [pg.timestamp({ withTimezone: true, mode: 'string' }), 'timestamptz', moment],
  lasts: [pg.interval(), 'interval', fc.constantFrom('1 mon -2 days 00:00:00.000001', '-36:00:00')],
  host: [pg.inet(), 'inet', fc.constantFrom('192.0.2.7/24', '2001:db8::1')],
  bytes: [bytea(), 'bytea', fc.constantFrom('\\x00ff', '\\x0d0a')],
  data: [pg.jsonb(), 'jsonb', json],
  document: [pg.json(), 'json', json],
  lines: [pg.text().array(), 'text[]', list(text)],
  bigs: [pg.bigint({ mode: 'bigint' }).array(), 'bigint[]', list(digits(18))],
  moments: [pg.timestamp({ withTimezone: true }).array(), 'timestamptz[]', list(moment)],
  datas: [pg.jsonb().array(), 'jsonb[]', list(json)],
};
const names = Object.keys(kinds);
const byName = (pick: (name: string) => unknown) =>
  Object.fromEntries(names.map((name) => [name, pick(name)]));
const things = pg.pgTable('things', { id: pg.serial().primaryKey(), ...byName((name) => kinds[name][0]) });
const docs = pg.pgTable('docs', {
  id: pg.serial().primaryKey(),
  data: pg.jsonb(),
  notes: pg.text(),
  secret: pg.jsonb(),
});
const pins = pg.pgTable('pins', {
  doc: pg
    .integer()
    .notNull()
    .references(() => docs.id),
  thing: pg
    .integer()
    .notNull()
    .references(() => things.id),
  data: pg.jsonb(),
});
const { client, catalog, access, imported, exported } = await openTablesOf(
  `create type mood as enum ('sad', 'so so');
  create table things (id serial primary key, ${names.map((name) => `${name} ${kinds[name][1]}`).join()});
  create table docs (id serial primary key, data jsonb, notes text, secret jsonb);
  create table pins (doc int references docs, thing int references things, data jsonb, primary key (doc, thing))`,
  {
    thing: [
      things,
      { actions: { rewrite: { permission: 'update', run: ({ row }) => structuredClone(row) } } },
    ],
    doc: [
      docs,
      {
        fields: { secret: { read: false, write: 'update' } },
        links: { pins: { from: pins.doc, to: pins.thing, fields: { data: {} } } },
      },
    ],
  },
);
const [thing, doc] = ['thing', 'doc'].map((name) => catalog.open(access, name));
const { fields } = (await catalog.describe(access))[0];

const samples = fc.sample(fc.record(byName((name) => kinds[name][2])), {
  seed: 18,
  numRuns: Number(process.env.FUZZ_RUNS ?? 30),
});
const stored = async () => [
  ...(await client.unsafe(`select ${names.map((name) => `${name}::text`).join()} from things order by id`)),
];
let originals: Record<string, string>[];
beforeEach(async () => {
  const casts = names.map((name) => `(sample ->> '${name}')::${kinds[name][1]}`);
  await client.unsafe('truncate things, docs, pins restart identity');
  await client.unsafe(
    `insert into things (${names.join()}) select ${casts.join()} from json_array_elements($1::text::json) sample`,
    [JSON.stringify(samples)],
  );
  originals = await stored();
});

/** As it arrives at the other end of a request or an answer. */
const sent = (value: unknown) =>
  transformer.deserialize(JSON.parse(JSON.stringify(transformer.serialize(value))));
const rows = async () => sent((await thing.list({ sort: [{ field: 'id' }], limit: 200 })).rows);
const copies = async () => (await stored()).slice(samples.length);

describe('every column type', () => {
  test('is saved back through the API, with or without its types, and by an action', async () => {
    for (const { id, values, exact } of await rows()) {
      const untyped = transformer.serialize(values).json;
      for (const each of [values, untyped, { ...values, ...exact }])
        await thing.update({ id, values: sent(each) });
      await thing.actions.rewrite({ id });
    }
    expect(await stored()).toEqual(originals);
  });

  test('is copied through the API', async () => {
    for (const { values, exact } of await rows())
      await thing.create({ values: sent({ ...values, ...exact, id: undefined }) });
    expect(await copies()).toEqual(originals);
  });

  test("passes through the form's controls", async () => {
    for (const row of await rows()) {
      const values = fields.map((field) => {
        const initial = toDraft(field, exactValue(row, field.name));
        return [
          field.name,
          fromDraft(
            field,
            initial.map(({ id, label }) => ({ id, label })),
            initial,
          ),
        ];
      });
      await thing.create({ values: sent({ ...Object.fromEntries(values), id: undefined }) });
    }
    expect(await copies()).toEqual(originals);
  });

  test('keeps the other elements of a list when one is added, in the form and through the API', async () => {
    const lists = fields.filter(({ array }) => array);
    const added = { lines: 'new', bigs: '1', moments: '2026-01-01T00:00:00Z', datas: '"new"' };
    for (const row of await rows()) {
      const values = lists.map((field) => {
        const initial = toDraft(field, exactValue(row, field.name));
        const longer = fromDraft(field, [...initial, { id: 9, label: added[field.name] }], initial);
        const isPlain = row.id % 2 === 0 && field.name === 'moments';
        return [field.name, isPlain ? [...row.values.moments, new Date(0)] : longer];
      });
      await thing.update({ id: row.id, values: sent(Object.fromEntries(values)) });
    }
    await client.unsafe(
      `update things set ${lists.map(({ name }) => `${name} = trim_array(${name}, 1)`).join()}`,
    );
    expect(await stored()).toEqual(originals);
  });

  describe.each(exportFormats)('in %s', (format) => {
    test('imports again unchanged', async () => {
      const { counts } = await imported('thing', await exported('thing', format));
      expect(counts).toEqual({ create: 0, update: 0, unchanged: samples.length, error: 0 });
    });

    test('is copied', async () => {
      // CSV cannot tell a text's own space and line ends from those of a program that saved the file.
      const leftOut = format === 'csv' ? ['id', 'words'] : ['id'];
      const report = await imported('thing', await exported('thing', format), {
        columns: leftOut.map((name) => [name, null]),
      });
      expect(errorsOf(report)).toEqual([]);
      expect(await copies()).toEqual(
        originals.map((row) => (format === 'csv' ? { ...row, words: null } : row)),
      );
    });
  });

  test('imports unchanged from a workbook that a spreadsheet has saved again, with 15 digits', async () => {
    const sheet = (await unpack(await exported('thing', 'xlsx'))).get('xl/worksheets/sheet1.xml');
    const resaved = /<sheetData>(.*)<\/sheetData>/s
      .exec(sheet)[1]
      .replace(/(?<=s="4"><v>)[^<]+/g, (serial) => Number(serial).toPrecision(15))
      .replaceAll('\n', '\r\n');
    const { counts } = await imported('thing', await workbook({ Things: resaved }));
    expect(counts.unchanged).toBe(samples.length);
  });
});

describe('JSON of which a part is edited', () => {
  const before = '{"id": 9007199254740993, "note": "x", "price": 1.50}';
  const after = before.replace('"x"', '"y"');
  const put = (data: string, notes = '') =>
    client`insert into docs (data, secret, notes) values (${data}::text::jsonb, ${data}::text::jsonb, ${notes})`;
  const read = async (column = 'data', table = 'docs') =>
    (await client.unsafe(`select ${column}::text as text from ${table}`))[0].text;
  const edit = async (change: (data: never) => unknown) =>
    doc.update({ id: 1, values: sent({ data: change(sent(await doc.get({ id: 1 })).values.data) }) });

  async function typed(name: string, change: (text: string) => string) {
    const field = (await catalog.describe(access))[1].fields.find((each) => each.name === name);
    const initial = toDraft(field, exactValue(sent(await doc.get({ id: 1 })), name));
    const value = fromDraft(field, [{ id: 0, label: change(initial[0].label) }], initial);
    await doc.update({ id: 1, values: sent({ [name]: value }) });
  }

  test.each<[string, () => Promise<unknown>]>([
    ['through the API', () => edit((data) => ({ ...data, note: 'y' }))],
    ['in the form', () => typed('data', (text) => text.replace('"x"', '"y"'))],
    ...(['csv', 'json'] as const).map((format) => [
      `in ${format}`,
      async () => imported('doc', String(await exported('doc', format)).replace('"x"', '"y"')),
    ]),
  ])('%s keeps its digits, in the row and in its history', async (_, change) => {
    await put(before);
    await change();
    expect(await read()).toBe(after);
    expect((await doc.history({ id: 1 })).rows[0].changes).toMatchObject([
      { field: 'data', to: { note: 'y' }, toExact: { $json: after.replaceAll(' ', '') } },
    ]);
  });

  test.each<[string, () => Promise<unknown>]>([
    ['the form', () => typed('data', (text) => text.replace('993', '992').replace('1.50', '1.5'))],
    [
      'a file',
      async () =>
        imported(
          'doc',
          String(await exported('doc', 'csv'))
            .replace('993', '992')
            .replace('1.50', '1.5'),
        ),
    ],
  ])('%s can still change the last digit', async (_, change) => {
    await put(before);
    await change();
    expect(await read()).toBe('{"id": 9007199254740992, "note": "x", "price": 1.5}');
  });

  test('any document keeps its digits beside a new member', async () => {
    for (const { data } of originals) {
      await client`truncate docs, pins restart identity`;
      await put(`{"old": ${data}}`);
      await edit((whole) => ({ ...whole, added: true }));
      expect(await read("(data - 'added')")).toBe(`{"old": ${data}}`);
    }
  });

  test('a number that moves keeps its digits, and a new one borrows none', async () => {
    await put('{"list": [{"n": 2.0}, {"n": 9007199254740993}], "old": 12345678901234567890}');
    await edit(({ list, old }) => ({ list: list.toReversed(), count: 2, renamed: old }));
    expect(await read()).toBe(
      '{"list": [{"n": 9007199254740993}, {"n": 2.0}], "count": 2, "renamed": 12345678901234567890}',
    );
  });

  test('numbers that round alike are kept in place, and never guessed at', async () => {
    await put('[9007199254740993, 9007199254740992]');
    await edit((ids) => [...ids, 1]);
    await expect(edit((ids) => ids.slice(1))).rejects.toMatchObject({
      fields: { data: expect.stringContaining('$json') },
    });
    expect(await read()).toBe('[9007199254740993, 9007199254740992, 1]');
  });

  test('a hidden value lends no digits and causes no refusal', async () => {
    await put('[9007199254740993, 9007199254740992]');
    expect((await doc.update({ id: 1, values: { secret: [2 ** 53] } })).exact).not.toHaveProperty('secret');
    expect(await read('secret')).toBe('[9007199254740992]');
  });

  test("a link's own column keeps its digits too", async () => {
    await put('1');
    const pin = (data: unknown) =>
      doc.link({ id: 1, values: { pins: { add: [{ id: 1, values: { data } }] } } });
    const [{ values, exact }] = (await pin({ $json: before })).links.pins.rows;
    expect(exact).toEqual({ data: { $json: before.replaceAll(' ', '') } });
    await pin({ ...values.data, note: 'y' });
    expect(await read('data', 'pins')).toBe(after);
  });

  test.each([
    ['{"a":', 'Must be valid JSON.'],
    ['1e-16000', 'Must not hold a number so large or so small.'],
    [`[${'0,'.repeat(200_000)}0]`, 'Must hold at most 200,000 values.'],
    ['"\\u0000"', 'Must not contain a NUL character.'],
    ['{"__proto__":1}', 'Must not have a key named "__proto__".'],
  ])('text %# is refused', async ($json, problem) => {
    await expect(doc.create({ values: { data: { $json } } })).rejects.toMatchObject({
      fields: { data: problem },
    });
  });

  test.each<[string, () => Promise<unknown>]>([
    ['the form', () => typed('notes', (text) => text.replace('two', 'TWO\nmore'))],
    ['a file', async () => imported('doc', String(await exported('doc', 'csv')).replace('two', 'TWO\nmore'))],
  ])('text that is edited in %s keeps its line ends', async (_, change) => {
    await put('1', ' one\r\ntwo\r\nthree\nfour\rfive\r\n');
    await change();
    expect(await read('notes')).toBe(' one\r\nTWO\r\nmore\r\nthree\nfour\rfive\r\n');
  });
});

test('giving a text its line ends back changes nothing else, and restores one that was not edited', () => {
  const plain = (each: string) => each.replace(/\r\n?/g, '\n');
  const lines = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n', '\r\n'), maxLength: 8 });
  fc.assert(
    fc.property(lines, lines, (original, edited) => {
      expect(withLineEndsOf(original, plain(original))).toBe(original);
      expect(plain(withLineEndsOf(original, plain(edited)))).toBe(plain(edited));
    }),
    { seed: 18, numRuns: 1000 },
  );
});
