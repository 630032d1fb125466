import { existsSync } from 'node:fs';
import { mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compiled } from '../../../scripts/launcher/compiled.js';
import { root } from '../../../scripts/launcher/root.js';
import { run } from '../../../scripts/test/support/launch.ts';
import { createTestDatabase } from '../../permissions/test/support/database.ts';
import { scratchFolder } from '../../server/test/support/scratch.ts';
import { readRelations } from '../src/introspect/read-relations.ts';
import { findUserColumns } from '../src/users/find-columns.ts';
import { doubtsAbout } from '../src/users/findings.ts';

const database = await createTestDatabase({ log: false });
afterAll(database.drop);
await database.client.unsafe(`
  create table auth_user (id serial primary key, password varchar(128) not null, last_login timestamptz,
    is_superuser boolean not null, username varchar(150) not null unique, first_name varchar(150) not null,
    last_name varchar(150) not null, email varchar(254) not null, is_staff boolean not null, is_active boolean not null);
  create table laravel (id bigserial primary key, name varchar(255) not null, email varchar(255) not null,
    email_verified_at timestamp, password varchar(255) not null, remember_token varchar(100), two_factor_secret text);
  insert into laravel (name, email, password) values ('A', 'a@example.com', md5('a'));
  create type "Status" as enum ('ACTIVE', 'INVITED');
  create table "User" (id text primary key, email text not null, name text, "emailVerified" timestamp,
    role text, status "Status", "isBanned" boolean);
  create table keyless (email text);
  create table dated (day date primary key, email text);
  create table nameless (id int primary key);
  create view everybody as select * from auth_user;

  create schema rails;
  create table rails.users (id bigserial primary key, email varchar not null default '',
    encrypted_password varchar not null default '', reset_password_token varchar, unconfirmed_email varchar,
    confirmed_at timestamp, locked_at timestamp, created_at timestamp not null);
  create table rails.posts (id bigserial primary key, title text, user_id bigint references rails.users);
  insert into rails.users (email, confirmed_at, created_at) values ('ann@example.com', now(), now()), ('new@example.com', null, now())`);
const relations = await readRelations(database.db as never);
const relation = (name: string) => relations.find((each) => each.name === name);

test.each([
  [
    'auth_user',
    {
      key: 'id',
      email: 'email',
      username: 'username',
      name: ['first_name', 'last_name'],
      active: [{ column: 'is_active' }],
      staff: 'is_staff',
      superuser: 'is_superuser',
      password: 'password',
    },
    [],
  ],
  [
    'laravel',
    { key: 'id', email: 'email', name: ['name'], active: [], password: 'password' },
    [/no second factor, whatever two_factor_secret says/, /^1 of 1 passwords/],
  ],
  [
    'User',
    {
      key: 'id',
      email: 'email',
      name: ['name'],
      active: [
        { column: 'isBanned', test: 'is not true' },
        { column: 'status', test: "= 'ACTIVE'" },
      ],
    },
    [/^If role says/],
  ],
])('finds the columns of %s', async (name, columns, doubts) => {
  const found = findUserColumns(relation(name));
  expect(found).toEqual(columns);
  expect(await doubtsAbout(database.db, relation(name), found)).toEqual(
    doubts.map((doubt) => expect.stringMatching(doubt)),
  );
});

test.each([
  ['keyless', 'needs a primary key of one column'],
  ['dated', 'must be an integer, a uuid or text'],
  ['nameless', 'has no column called email'],
  ['everybody', 'is a view'],
])('says why %s cannot hold the users', (name, cause) => {
  expect(() => findUserColumns(relation(name))).toThrow(cause);
});

test("init takes Devise's table, and the other commands then work on its rows", {
  timeout: 400_000,
}, async () => {
  const folder = scratchFolder();
  for (const name of ['@ambit/permissions', '@ambit/server', 'drizzle-orm']) {
    await mkdir(dirname(join(folder, 'node_modules', name)), { recursive: true });
    await symlink(join(root, 'packages/cli/node_modules', name), join(folder, 'node_modules', name));
  }
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({ extends: join(root, 'tsconfig.json') }));
  const env = {
    DATABASE_URL: database.url,
    AMBIT_SECRET: 'a secret for a project that no one else uses',
    INIT_CWD: folder,
  };
  const main = await compiled('packages/cli/src/cli/main.ts');
  const ambit = (...args: string[]) => run(process.execPath, [main, ...args], env, { cwd: folder }).ended;
  const refused = (words: string) => ({ code: 1, stderr: expect.stringContaining(words) });

  expect(await ambit('init', '--users', 'nobody')).toMatchObject(refused('has no table "nobody"'));
  expect(existsSync(join(folder, 'ambit.config.ts'))).toBe(false);
  const { stdout, stderr } = await ambit('init', '--users', 'rails.users');
  expect(stdout + stderr).toContain('active     locked_at is null and confirmed_at is not null');
  expect(stdout).toContain('npx ambit user promote EMAIL');
  expect(await readFile(join(folder, 'ambit/users.ts'), 'utf8')).toMatchInlineSnapshot(`
    "import { accountTypes, type UsersConfig } from '@ambit/server';
    import { sql } from 'drizzle-orm';
    import { usersTable } from './existing/users';

    // Who Ambit's users are. It adds no column to this table, and shows only those that are named here.
    export const users = {
      table: usersTable,
      key: usersTable.id,
      email: usersTable.email,
      active: sql\`\${usersTable.lockedAt} is null and \${usersTable.confirmedAt} is not null\`,
      password: usersTable.encryptedPassword,
    } satisfies UsersConfig;

    // For rules and grants that name a user or a group.
    export const { user, group } = accountTypes(users);
    "
  `);

  expect(await ambit('user', 'promote', 'ann@example.com')).toMatchObject({ code: 0 });
  expect(await ambit('token', 'create', 'ann@example.com')).toMatchObject({ code: 0 });
  const owners =
    await database.client`select flag from ambit_accounts.tokens join ambit_accounts.user_flags using (user_id) where user_id = 1`;
  expect(owners).toEqual([{ flag: 'superuser' }]);
  expect(await ambit('token', 'create', 'new@example.com')).toMatchObject(refused('is deactivated'));
  expect(await ambit('user', 'reset', 'ann@example.com')).toMatchObject(
    refused('Passwords are kept by the app'),
  );

  const added = await ambit('add', 'rails.posts', 'rails.users');
  expect(added.stdout).toContain('Skipped rails.users: it has a resource already');
  expect(await ambit('detach')).toMatchObject({ code: 0 });
  expect(
    await database.client`select from pg_trigger where tgrelid = 'rails.users'::regclass and not tgisinternal`,
  ).toHaveLength(0);
});
