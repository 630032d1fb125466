import { drizzle } from 'drizzle-orm/node-postgres';
import { Pool } from 'pg';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import {
  compositeId,
  createAmbit,
  createCatalog,
  everyone,
  objectType,
  policy,
  resource,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';
import { countries, ddl, people, sales, things, towns } from './foreign-tables.ts';
import { allPages, idsOf, labelsOf, refusal } from './serve.ts';

const actions = ['view', 'create', 'update', 'delete'] as const;
const types = Object.entries({ thing: things, country: countries, town: towns, sale: sales }).map(
  ([name, table]) => objectType(name, table, { actions }),
);
const policies = types.map((type) =>
  policy(type, () => ({ view: everyone, create: everyone, update: everyone, delete: everyone })),
);
const catalog = createCatalog(types.map((type) => resource(type)));

const database = await createTestDatabase();
await database.client.unsafe(ddl);
// The other driver also gets another time zone and date style, on which nothing may depend.
const pool = new Pool({
  connectionString: database.url,
  options: '-c timezone=Asia/Kathmandu -c datestyle=German',
});
afterAll(async () => {
  await pool.end();
  await database.drop();
});
const run = (text: string) => database.client.unsafe(text);
const THINGS = '"Odd Shop"."All ""Things"""';

const sample = {
  name: 'é😀\\"%',
  small: -32768,
  big: -9223372036854775808n,
  exact: '12345678901234567890.0123456789',
  ratio: 0.1,
  flag: false,
  day: '2024-02-29',
  clock: '14:30:00',
  local: new Date('2024-03-31T01:30:00.123Z'),
  zoned: new Date('1999-12-31T23:59:59.999Z'),
  mood: 'glad',
  token: '0b7e6a52-6f0c-4f0e-9d3a-000000000001',
  data: '123',
  tags: ['a,b', '"', 'NULL', '', '\\'],
  moods: ['ok', 'sad'],
  sums: [9007199254740993n],
  percent: 50,
};

describe.each([
  ['postgres.js', database.db],
  ['node-postgres', drizzle({ client: pool })],
])('on %s', async (_driver, db) => {
  const ambit = createAmbit({ db, users: { table: people, key: people.id }, policies });
  await ambit.migrate();
  const access = await ambit.access({ userId: null });
  const [thing, country, town, sale] = types.map(({ name }) => catalog.open(access, name));
  beforeEach(() =>
    run(`delete from ${THINGS}; delete from "Odd Shop".sales; delete from "Odd Shop".countries`),
  );

  test('each column type comes back as it went in, and sending it again changes nothing', async () => {
    const { id, values } = await thing.create({
      values: { ...sample, fine: '2024-01-01T10:00:00.123456+02:00' },
    });
    expect(id).toBeTypeOf('bigint');
    expect(values).toMatchObject({ ...sample, doubled: -65536 });
    expect(await thing.count({ filter: { fine: '2024-01-01T08:00:00.123456Z' } })).toBe(1);
    await thing.update({ id: String(id), values: { ...values, clock: '14:30', big: String(sample.big) } });
    expect((await thing.history({ id })).rows).toHaveLength(1);
  });

  test('each type is filtered by its own operators', async () => {
    await thing.create({ values: sample });
    await thing.create({ values: { tags: [] } });
    const { data: _data, tags: _tags, moods: _moods, sums: _sums, ...scalars } = sample;
    const matchingOne = [
      scalars,
      Object.fromEntries(Object.entries(scalars).map(([name, value]) => [name, { in: [value] }])),
      { tags: { contains: 'NULL' }, moods: { contains: 'sad' }, sums: { contains: '9007199254740993' } },
      { exact: { gt: '12345678901234567890.01234567889', lt: '12345678901234567890.012345679' } },
      {
        day: { gte: '2024-02-29', lte: new Date('2024-02-29') },
        name: { ne: 'longer than five', contains: '\\"%' },
      },
      { tags: { isEmpty: true }, data: { isEmpty: true }, blob: { isEmpty: true }, flag: null },
    ];
    for (const filter of matchingOne) expect(await thing.count({ filter })).toBe(1);
  });

  test('each sortable type pages without loss', async () => {
    await thing.create({ values: sample });
    await thing.create({ values: { ...sample, name: 'twin' } });
    await run(`insert into ${THINGS} (ratio, flag, mood, zoned, day, exact) values ('NaN', true, 'sad', 'infinity', '-infinity', 'NaN');
      insert into ${THINGS} default values`);
    const [{ fields }] = await catalog.describe(access);
    for (const { name: field } of fields.filter(({ sortable }) => sortable)) {
      const rows = await allPages((cursor) => thing.list({ sort: [{ field }], cursor, limit: 1 }));
      expect(idsOf({ rows }), field).toEqual(idsOf(await thing.list({ sort: [{ field }] })));
    }
  });

  test('JSON with no prototype is stored like any other', async () => {
    const data = Object.assign(Object.create(null), { a: [1] });
    expect((await thing.create({ values: { data } })).values?.data).toEqual({ a: [1] });
  });

  test('stored JSON that a transport would refuse is shown as its text, and survives a save', async () => {
    await run(`insert into ${THINGS} (data) values ('[{"constructor": "Lotus"}]')`);
    const [{ id, values }] = (await thing.list()).rows;
    expect(values.data).toBe('[{"constructor":"Lotus"}]');
    await thing.update({ id, values });
    expect((await run(`select data from ${THINGS}`))[0].data).toEqual([{ constructor: 'Lotus' }]);
  });

  test('bytes, addresses and intervals are written as Postgres spells them', async () => {
    const spelt = {
      blob: '\\x00ff',
      host: '192.0.2.7/24',
      network: '2001:db8::/32',
      card: '00:00:5e:00:53:01',
      lasts: '1 day 02:00:00',
      opens: '09:30:00+02',
    };
    const { id, values } = await thing.create({ values: spelt });
    expect(values).toMatchObject(spelt);
    const changed = await thing.update({ id, values: { blob: '\\x01', lasts: '90 minutes', host: null } });
    expect(changed.values).toMatchObject({ blob: '\\x01', lasts: '01:30:00', host: null });
    const { fields } = await refusal(thing.update({ id, values: { host: '192.0.2.1', lasts: 'a while' } }));
    expect(fields).toEqual({ lasts: 'This is not valid.' });
  });

  test('a value that other rows refer to cannot change, and its field says so', async () => {
    await country.create({ values: { code: 'a', name: 'Aland', dial: 358 } });
    await sale.create({ values: { id: 1, at: new Date('2024-05-01'), dial: 358 } });
    expect(await refusal(country.update({ id: 'a', values: { dial: 1 } }))).toMatchObject({
      code: 'PRECONDITION_FAILED',
      fields: { dial: 'Other rows still refer to this value.' },
    });
  });

  test.each([false, { read: false }] as const)(
    'a reference does not give away the hidden column that it holds',
    async (dial) => {
      await country.create({ values: { code: 'a', name: 'Aland', dial: 358 } });
      const { id } = await sale.create({ values: { id: 1, at: new Date('2024-05-01'), dial: 358 } });
      const discreet = createCatalog([resource(types[1], { fields: { dial } }), resource(types[3])]).open(
        access,
        'sale',
      );
      expect((await discreet.get({ id })).references.dial).toBeNull();
      expect((await discreet.history({ id })).rows[0].changes).toContainEqual({
        field: 'dial',
        from: null,
        to: 358,
      });
      for (const purpose of ['form', 'filter'] as const)
        expect((await discreet.options({ field: 'dial', for: purpose })).rows).toEqual([]);
    },
  );

  test('a type that is not understood is shown read-only, and never stops the resource', async () => {
    await run(`insert into ${THINGS} (spot) values ('(1,2)')`);
    const {
      rows: [row],
    } = await thing.list();
    expect(row.values).toMatchObject({ spot: '(1,2)' });
    expect((await thing.update({ id: row.id, values: { ...row.values, small: 2 } })).values?.doubled).toBe(4);
    expect(
      (await refusal(thing.update({ id: row.id, values: { spot: '(0,0)', doubled: 1 } }))).fields,
    ).toEqual({
      spot: 'This cannot be changed.',
      doubled: 'This cannot be changed.',
    });
  });

  test.each([
    ['too long', { name: 'sixsix' }, 'Must be at most 5 characters long.'],
    ['bytes that are not in hex', { blob: 'ff' }, 'Must be bytes in hex, such as \\x00ff.'],
    ['a NUL', { name: 'a\0' }, 'Must not contain a NUL character.'],
    ['a NUL in JSON', { data: { 'a\0': 1 } }, 'Must not contain a NUL character.'],
    ['out of range', { small: 32768 }, 'Must be between -32768 and 32767.'],
    ['too large for a real', { ratio: 1e39 }, 'Is out of range for this field.'],
    ['digits that would be lost', { exact: '0.00000000001' }, 'Must have at most 10 decimal places.'],
    ['no such day', { day: '2023-02-29' }, 'Must be a date, such as 2026-03-31.'],
    ["a domain's check", { percent: 101 }, 'This value is not allowed.'],
    ['a check on two columns', { low: 2, high: 1 }, 'This value is not allowed.'],
    ['a unique expression', { name: 'TAKEN' }, 'This is already taken.'],
  ])('%s comes back on its field, in plain words', async (_what, values, message) => {
    await thing.create({ values: { name: 'taken' } });
    const { fields } = await refusal(thing.create({ values }));
    expect(fields).toEqual(Object.fromEntries(Object.keys(values).map((name) => [name, message])));
  });

  test('text keys, composite keys and composite foreign keys work, on a partitioned table too', async () => {
    await country.create({ values: { code: 'a,%2C', name: 'Aland', dial: 358 } });
    await country.create({ values: { code: 'b', name: 'Borduria' } });
    const { id } = await town.create({ values: { country: 'a,%2C', name: 'Port, East' } });
    await town.create({ values: { country: 'b', name: 'Szohod' } });
    expect(id).toBe(compositeId('a,%2C', 'Port, East'));
    expect((await refusal(town.update({ id, values: { name: 'Other' } }))).fields).toHaveProperty('name');

    const offered = await sale.options({ field: 'town', for: 'form', values: { country: 'b' } });
    expect(offered.rows).toEqual([{ id: 'Szohod', label: 'Szohod' }]);
    expect((await sale.options({ field: 'dial', for: 'form' })).rows).toEqual([{ id: 358, label: 'Aland' }]);
    const values = {
      id: 1,
      at: new Date('2024-05-01T00:00:00.5Z'),
      country: 'a,%2C',
      town: 'Port, East',
      dial: 358,
    };
    const sold = await sale.create({ values });
    expect(sold.references).toEqual({
      town: { id, label: 'Port, East' },
      dial: { id: 'a,%2C', label: 'Aland' },
    });
    expect((await refusal(sale.create({ values }))).fields).toEqual({
      id: 'This is already taken.',
      at: 'This is already taken.',
    });
    expect((await refusal(sale.update({ id: sold.id, values: { town: 'Szohod' } }))).fields).toHaveProperty(
      'town',
    );
    await sale.create({ values: { id: 1, at: new Date('2026-01-01'), country: 'b', town: 'Szohod' } });

    await run(`insert into "Odd Shop".undeclared values ('b')`);
    expect(await country.deletePreview({ id: 'b' })).toEqual({
      takes: [
        { resource: 'town', count: 1 },
        { resource: 'sale', count: 1 },
      ],
      refusal: null,
    });
    await country.delete({ id: 'b' });
    expect([labelsOf(await town.list()), idsOf(await sale.list())]).toEqual([['Port, East'], [sold.id]]);
  });
});
