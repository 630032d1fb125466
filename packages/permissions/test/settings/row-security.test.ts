import { randomUUID } from 'node:crypto';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import { expect, onTestFinished, test } from 'vitest';
import {
  createAmbit,
  createCatalog,
  everyone,
  grant,
  objectType,
  policy,
  resource,
  through,
  unrestricted,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';

const users = pgTable('users', { id: integer().primaryKey() });
const folders = pgTable('folders', { id: integer().primaryKey() });
const files = pgTable('files', { id: integer().primaryKey(), folder: integer() });
const bans = pgTable('bans', { folder: integer(), person: integer() });
const folder = objectType('folder', folders, {
  actions: ['view', 'delete'],
  roles: { banned: [] },
  holders: { banned: through(bans.folder, bans.person) },
});
const file = objectType('file', files, { actions: ['view', 'delete'] });
const policies = [
  policy(folder, ({ holds }) => ({ view: { allow: everyone, deny: holds('banned') }, delete: everyone })),
  policy(file, ({ granted }) => ({ view: granted, delete: granted })),
];

/** Ambit as a role that owns its tables and is no superuser. Files 1 and 11, in two partitions, each have a grant. */
async function asOwner(onDelete = 'cascade') {
  const { client: admin, url, drop } = await createTestDatabase();
  const role = `owner_${randomUUID().slice(0, 8)}`;
  const client = postgres(url, { max: 2, onnotice: () => {}, connection: { role } });
  onTestFinished(async () => {
    await client.end();
    await admin.unsafe(`drop owned by ${role} cascade; drop role ${role}`);
    await drop();
  });
  await admin.unsafe(`create role ${role}; grant create on schema public to ${role};
    grant create on database ${new URL(url).pathname.slice(1)} to ${role}`);
  await client.unsafe(`
    create table users (id int primary key);
    create table folders (id int primary key);
    create table bans (folder int, person int);
    create table files (id int primary key, folder int references folders on delete ${onDelete}) partition by range (id);
    create table low partition of files for values from (0) to (10);
    create table high partition of files for values from (10) to (20);
    insert into users values (1); insert into folders values (1), (2); insert into files values (1, 1), (11, 2)`);
  const ambit = createAmbit({ db: drizzle({ client }), users: { table: users, key: users.id }, policies });
  await ambit.migrate();
  const { access } = unrestricted(ambit, 'The test sets the scene');
  await grant(access, file, { on: [1, 11], to: { user: 1 }, action: 'view', reason: 'Test' });
  return {
    ambit,
    admin,
    role,
    run: (text: string) => client.unsafe(text),
    showOnly: (table: string, condition: string) =>
      client.unsafe(`alter table ${table} enable row level security, force row level security;
        create policy shown on ${table} using (${condition})`),
    granted: async () =>
      (await admin`select target_id from ambit.grants where target_type = 'file' order by 1`.values()).flat(),
  };
}

const refusal = { name: 'PolicyError', message: expect.stringMatching(/Row security on "?files/) };

test('attaching the triggers again removes no grant on a hidden row, and works once the role is exempt', async () => {
  const { ambit, admin, role, showOnly, granted } = await asOwner();
  await showOnly('files', 'id < 10');
  await ambit.detach();
  await expect(ambit.migrate()).rejects.toMatchObject(refusal);
  expect(await granted()).toEqual(['1', '11']);
  await admin.unsafe(`delete from files where id = 1; alter role ${role} bypassrls`);
  await ambit.migrate();
  expect(await granted()).toEqual(['11']);
});

test('nor does a new partition', async () => {
  const { ambit, run, showOnly, granted } = await asOwner();
  await showOnly('files', 'id < 10');
  await run('create table higher partition of files for values from (20) to (30)');
  await expect(ambit.migrate()).rejects.toMatchObject(refusal);
  expect(await granted()).toEqual(['1', '11']);
});

test('nor does truncating another partition', async () => {
  const { run, showOnly, granted } = await asOwner();
  await showOnly('files', 'id < 10');
  await expect(run('truncate low')).rejects.toThrow(/Row security/);
  expect(await granted()).toEqual(['1', '11']);
});

test('where it hides no row that has a grant, migrating works, and deleted rows lose their grants', async () => {
  const { ambit, admin, run, showOnly, granted } = await asOwner();
  await showOnly('files', 'true');
  await showOnly('users', 'true');
  await ambit.detach();
  await ambit.migrate();
  await run('delete from files where id = 1');
  expect(await granted()).toEqual(['11']);
  await run('truncate users');
  expect(await admin`select from ambit.grants`).toHaveLength(0);
});

test.each(['cascade', 'set null'])('a delete does not %s over rows that it cannot see', async (onDelete) => {
  const { ambit, admin, showOnly } = await asOwner(onDelete);
  await showOnly('files', 'id < 10');
  const folders = createCatalog([resource(folder, {}), resource(file, {})]).open(
    await ambit.access({ userId: 1 }),
    'folder',
  );
  const named = { code: 'PRECONDITION_FAILED', message: expect.stringMatching(/row security/) };
  await expect(folders.delete({ id: 2 })).rejects.toMatchObject(named);
  expect((await folders.deletePreview({ id: 2 })).refusal).toMatchObject(named);
  expect(await admin`select from files where folder = 2`).toHaveLength(1);
});

test.each(['bans', 'ambit.grants'])(
  'on %s, where it could hide a deny, it is refused at the start',
  async (table) => {
    const { ambit, showOnly } = await asOwner();
    await showOnly(table, 'false');
    await expect(ambit.migrate()).rejects.toThrow(/Row security on .* could lift a deny/);
  },
);
