import { readFile } from 'node:fs/promises';
import { connect, migrate } from '@ambit/db';
import { afterAll, expect, test } from 'vitest';
import { createTestDatabase } from '../../../../packages/permissions/test/support/database.ts';
import { createApp, prepare } from '../../../../packages/server/src/app/app.ts';
import { readSettings } from '../../../../packages/server/src/settings/settings.ts';
import { copyOfDemo, secret } from '../../../../packages/server/test/support/template.ts';
import config from '../../ambit.config.ts';

const database = await createTestDatabase();
const db = connect(database.url);
const settingsWith = (more = {}) =>
  readSettings({ DATABASE_URL: database.url, AMBIT_SECRET: secret, ...more });
const withDemo = { config, db, settings: settingsWith({ AMBIT_DEMO: '1' }) };
afterAll(async () => {
  await db.$client.end();
  await database.drop();
});

const count = async (from: string) =>
  Number((await db.$client.unsafe(`select count(*) from ${from}`))[0].count);
const contentOf = async (client: typeof db.$client) => [
  ...(await client`
    select title, status, priority, cost, sites.code, email, (select count(*) from demo.comments where ticket_id = tickets.id)
    from demo.tickets join demo.sites on sites.id = site_id join ambit_accounts.users on users.id = created_by
    order by tickets.id`),
];

// One database goes through these stages in turn.

test('with DATABASE_URL the demo has no tables, accounts or procedures', async () => {
  await migrate(db);
  await prepare({ config, db, settings: settingsWith() });
  expect([await count("pg_namespace where nspname = 'demo'"), await count('ambit_accounts.users')]).toEqual([
    0, 0,
  ]);
  const paths = Object.keys(createApp({ config, db, settings: settingsWith() }).router._def.procedures);
  expect(paths).toContain('user.list');
  expect(paths.filter((path) => /^(ticket|site|article|reports)\./.test(path))).toEqual([]);
});

test('a seed that meets a name of yours says so, and leaves no rows', async () => {
  await db.$client`insert into ambit_accounts.groups (name) values ('Finance')`;
  await expect(prepare(withDemo)).rejects.toThrow('Set AMBIT_DEMO=0');
  expect([await count('ambit_accounts.users'), await count('demo.seeded')]).toEqual([0, 0]);
  await db.$client`delete from ambit_accounts.groups`;
});

test('every installation gets the same demo, with nothing dated in the future', async () => {
  await prepare(withDemo);
  const other = await copyOfDemo();
  const otherDb = connect(other.url);
  const expected = await contentOf(otherDb.$client).finally(() => otherDb.$client.end().then(other.drop));
  expect(expected.length).toBeGreaterThan(300);
  expect(await contentOf(db.$client)).toEqual(expected);
  expect(await count('demo.tickets where updated_at > now() or updated_at < created_at')).toBe(0);
  expect(await count('demo.comments where created_at > now()')).toBe(0);
}, 120_000);

test('every foreign key has an index that starts with it', async () => {
  const unindexed = await db.$client`
    select conname from pg_constraint where contype = 'f' and connamespace = 'demo'::regnamespace
      and not exists (select from pg_index where indrelid = conrelid and indkey[0] = conkey[1])`;
  expect([...unindexed]).toEqual([]);
});

test('a later start keeps what was changed', async () => {
  await db.$client`delete from demo.tickets`;
  await prepare(withDemo);
  expect(await count('demo.tickets')).toBe(0);
});

test('the SQL in the docs clears a database of the demo', async () => {
  const page = await readFile(new URL('../../../../docs/demo.md', import.meta.url), 'utf8');
  await db.$client.unsafe(/```sql\n(.*?)```/s.exec(page)[1]);
  await prepare({ config, db, settings: settingsWith() });
  for (const table of ['ambit.grants', 'ambit_accounts.users', 'ambit_accounts.groups']) {
    expect(await count(table), table).toBe(0);
  }
});
