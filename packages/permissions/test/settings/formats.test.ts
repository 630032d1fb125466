import * as pg from 'drizzle-orm/pg-core';
import { expect, onTestFinished, test } from 'vitest';
import { listGrants } from '../../src/grants/reading/list-grants.ts';
import { listHistory } from '../../src/grants/reading/list-history.ts';
import { createAmbit, createCatalog, grant, objectType, policy, resource } from '../../src/index.ts';
import { createTestDatabase, UNUSUAL_DEFAULTS } from '../support/database.ts';
import { createTables } from '../support/tables.ts';

const custom = (type: string) => pg.customType<{ data: string }>({ dataType: () => type })();
const users = pg.pgTable('users', { id: pg.integer().primaryKey(), superuser: pg.boolean() });
const readings = pg.pgTable('readings', {
  id: pg.integer().primaryKey(),
  day: pg.date(),
  dayDate: pg.date({ mode: 'date' }),
  clock: pg.timestamp(),
  moment: pg.timestamp({ withTimezone: true }),
  momentText: pg.timestamp({ withTimezone: true, mode: 'string' }),
  moments: pg.timestamp({ withTimezone: true }).array(),
  ratio: pg.doublePrecision(),
  span: pg.interval(),
  bytes: custom('bytea'),
  during: custom('tstzrange'),
  path: pg.text(),
});
const reading = objectType('reading', readings, { actions: ['view', 'create', 'update', 'share'] });
const policies = [policy(reading, ({ granted }) => ({ view: granted }))];
const shown = ['day', 'clock', 'moment', 'ratio', 'span', 'bytes'].map((name) => readings[name]);
const catalog = createCatalog([resource(reading, { label: shown, search: shown })]);

const valuesOf = (id: number) => ({
  id,
  day: '2031-01-04',
  dayDate: new Date('2031-01-04'),
  clock: new Date('2031-01-04T23:30:00Z'),
  // Before standard time, a zone's offset has seconds, which JavaScript cannot read.
  moment: new Date(`${1850 + id}-01-04T23:30:00Z`),
  momentText: '2031-01-04T23:30:00.123456Z',
  moments: [new Date('2031-01-04T23:30:00Z')],
  ratio: 0.1 + 0.2 + id,
  span: '-1 day 02:00',
  bytes: '\\x41ff',
  path: "C:\\é_'€'",
});

async function answersUnder(defaults: Record<string, string>) {
  const { db, client, drop } = await createTestDatabase({ defaults });
  onTestFinished(drop);
  await createTables(db, [users, readings]);
  await db.insert(users).values({ id: 1, superuser: true });
  const ambit = createAmbit({
    db,
    users: { table: users, key: users.id, superuser: users.superuser },
    policies,
  });
  await ambit.migrate();
  const access = await ambit.access({ userId: 1 });
  const rows = catalog.open(access, 'reading');
  for (const id of [1, 2, 3]) await rows.create({ values: valuesOf(id) });
  await client`update readings set during = '[2031-01-04 10:00Z,)'`;
  await rows.update({ id: 1, values: { momentText: '2031-02-01T00:00:00Z', span: '1 year 2 days' } });
  const until = new Date('2999-01-04T00:00:00Z');
  await grant(access, reading, { on: 1, to: { user: 1 }, action: 'view', until, reason: 'Test' });

  const pages = async (field: string) => {
    const first = await rows.list({ sort: [{ field }], limit: 1 });
    return [first, await rows.list({ sort: [{ field }], cursor: first.nextCursor })];
  };
  const reader = { access, directory: { wording: async () => undefined, labels: async () => new Map() } };
  const isRecent = (at: Date) => Math.abs(at.getTime() - Date.now()) < 600_000;
  const { bytes: _bytes, during: _during, ...required } = await access.require(reading, 'view', 2);
  return {
    required,
    pages: [await pages('moment'), await pages('ratio')],
    found: [
      await rows.count({ search: '2031-01-04' }),
      await rows.count({ search: '1851-01-04' }),
      await rows.count({
        filter: { path: { contains: '\\é_' }, day: '2031-01-04', clock: valuesOf(1).clock },
      }),
    ],
    history: (await rows.history({ id: 1 })).rows.map(({ at, ...entry }) => ({
      ...entry,
      recent: isRecent(at),
    })),
    grants: [...(await listGrants(reader, {})).rows, ...(await listHistory(reader, {})).rows].map((each) => [
      each.until,
      isRecent(each.at),
    ]),
    afterwards:
      await client`select current_setting('datestyle') as style, current_setting('timezone') as zone`,
  };
}

test('no setting of the database changes an answer, and Ambit changes none of those', async () => {
  const { afterwards: _, ...usual } = await answersUnder({ timezone: 'UTC' });
  const { afterwards, ...unusual } = await answersUnder(UNUSUAL_DEFAULTS);
  expect(unusual).toEqual(usual);
  expect(usual.found).toEqual([3, 1, 3]);
  expect(usual.required).toMatchObject({
    day: '2031-01-04',
    moment: valuesOf(2).moment,
    ratio: valuesOf(2).ratio,
  });
  expect(usual.grants).toEqual(Array(2).fill([new Date('2999-01-04T00:00:00Z'), true]));
  expect([...afterwards]).toEqual([{ style: 'SQL, DMY', zone: 'Pacific/Chatham' }]);
});

test.each([
  ['session_replication_role', 'replica', 'things', 'integer'],
  ['bytea_output', 'escape', 'things', 'bytea'],
  ['IntervalStyle', 'iso_8601', 'things', 'interval'],
  ['search_path', "public', 'ambit', 'app", 'history', 'integer'],
])('%s = %s, which it cannot override, is refused by name', async (setting, value, name, keyType) => {
  const { db, drop } = await createTestDatabase({ defaults: { [setting]: value } });
  onTestFinished(drop);
  const thing = objectType('thing', pg.pgTable(name, { id: custom(keyType).primaryKey() }), {
    actions: ['view'],
  });
  const ambit = createAmbit({
    db,
    users: { table: users, key: users.id },
    policies: [policy(thing, () => ({}))],
  });
  await expect(ambit.migrate()).rejects.toThrow(setting);
});
