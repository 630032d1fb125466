import { everyRow, grant, objectType, policy, resource } from '@ambit/permissions';
import { boolean, integer, pgTable, serial, text } from 'drizzle-orm/pg-core';
import { afterAll, expect, test } from 'vitest';
import { createAccount } from '../../src/accounts/create-account.ts';
import { detachUsers } from '../../src/accounts/own-table/attach.ts';
import { accountTypes } from '../../src/index.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { hashes, password } from './hashes.ts';
import { notesOf, notesTable, otherAppsDatabase } from './project.ts';

const table = pgTable('auth_user', {
  id: serial().primaryKey(),
  password: text().notNull(),
  username: text().notNull(),
  email: text().notNull(),
  firstName: text('first_name').notNull(),
  lastName: text('last_name').notNull(),
  isActive: boolean('is_active').notNull(),
  isStaff: boolean('is_staff').notNull(),
  isSuperuser: boolean('is_superuser').notNull(),
  resetToken: text('reset_token'),
});
const users = {
  table,
  key: table.id,
  email: table.email,
  username: table.username,
  name: [table.firstName, table.lastName],
  active: table.isActive,
  staff: table.isStaff,
  superuser: table.isSuperuser,
  password: table.password,
};
const config = { users, resources: [notesOf(integer, table.id)] };

const database = await otherAppsDatabase(`
  create table auth_user (id serial primary key, password text not null, username text not null unique,
    email text not null, first_name text not null default '', last_name text not null default '',
    is_active boolean not null default true, is_staff boolean not null default false,
    is_superuser boolean not null default false, reset_token text default 'a-reset-token');
  ${notesTable('int', 'auth_user')}`);
afterAll(database.drop);
const { sql } = database;
const app = await database.start(config);

async function addUser(username: string, { email = '', hash = hashes.bcrypt2a, superuser = false } = {}) {
  const [{ id }] = await sql(
    'insert into auth_user (username, email, password, is_superuser) values ($1, $2, $3, $4) returning id',
    ...[username, email, hash, superuser],
  );
  return id;
}
const root = await addUser('root', { superuser: true });
const signedInAs = async (api) => (await api.account.me.query())?.login;

test('people sign in by name, or by an address that is theirs alone, and the hash stays as it was', async () => {
  await addUser('ann', { email: 'Ann@example.com', hash: hashes.pbkdf2 });
  await addUser('twin1', { email: 'twins@example.com' });
  await addUser('twin2', { email: 'TWINS@example.com' });
  await addUser('invited', { hash: '!unusable' });
  expect(await (await app.signIn('ann', password)).account.me.query()).toMatchObject({
    name: 'ann',
    login: 'ann',
  });
  expect(await signedInAs(await app.signIn('ann@example.com', password))).toBe('ann');
  expect(await signedInAs(await app.signIn('twin2', password))).toBe('twin2');
  const attempts = [
    ['ann', 'wrong'],
    ['twins@example.com', password],
    ['', password],
    ['invited', '!unusable'],
    ['invited', password],
    ['nobody', password],
  ];
  for (const [login, typed] of attempts) expect(await codeOf(app.signIn(login, typed))).toBe('UNAUTHORIZED');
  expect(await sql(`select password from auth_user where username = 'ann'`)).toEqual([
    { password: hashes.pbkdf2 },
  ]);
});

test('guesses are throttled', async () => {
  await addUser('guessed');
  for (let guess = 0; guess < 10; guess += 1)
    expect(await codeOf(app.signIn('guessed', 'wrong'))).toBe('UNAUTHORIZED');
  expect(await codeOf(app.signIn('guessed', password))).toBe('TOO_MANY_REQUESTS');
});

test('a new password there ends sign-ins here, and a deactivation ends tokens too, for good', async () => {
  const id = await addUser('bob');
  const [browser, program] = [await app.signIn('bob', password), await app.as(id)];
  await sql(`update auth_user set first_name = 'Bob', last_name = 'Lee' where id = $1`, id);
  expect(await browser.account.me.query()).toMatchObject({ name: 'Bob Lee' });
  await sql('update auth_user set password = $1 where id = $2', hashes.bcrypt2y, id);
  expect([await signedInAs(browser), await signedInAs(program)]).toEqual([undefined, 'bob']);

  await sql('update auth_user set is_active = false where id = $1', id);
  expect(await codeOf(app.signIn('bob', password))).toBe('UNAUTHORIZED');
  await sql('update auth_user set is_active = true where id = $1', id);
  expect(await codeOf(program.account.me.query())).toBe('UNAUTHORIZED');
});

test('passwords and new accounts are left to the other app', async () => {
  const browser = await app.signIn('root', password);
  const change = browser.account.changePassword.mutate({
    currentPassword: password,
    newPassword: 'x'.repeat(12),
  });
  expect((await refusalOf(change)).message).toMatch(/^Passwords are kept by the app/);
  expect(await codeOf(app.visitor.mailedLink.requestReset.mutate({ email: 'ann@example.com' }))).toBe(
    'PRECONDITION_FAILED',
  );
  expect(await app.visitor.signIn.methods.query()).toMatchObject({
    login: 'username',
    passwordReset: false,
    external: null,
  });
  expect(await browser.account.security.query()).toMatchObject({ managedElsewhere: true });
  const account = { email: 'new@example.com', name: 'New' };
  await expect(createAccount(app, app.system, account, 'Test')).rejects.toThrow(
    /^Accounts are made by the app/,
  );
  await expect(browser.user.delete.mutate({ id: root })).rejects.toThrow();
});

test('a superuser reads no hash and no unmapped column, by any way', async () => {
  const id = await addUser('cat');
  const token = await app.token(root);
  const admin = app.client({}, token);
  await admin.user.update.mutate({ id, values: { firstName: 'Cat' } });
  const exported = await fetch(`${app.url}/api/export/user.csv`, {
    headers: { authorization: `Bearer ${token}` },
  });
  const answers = [
    await admin.user.list.query(),
    await admin.user.history.query({ id }),
    await exported.text(),
  ];
  for (const answer of answers.map((each) => JSON.stringify(each))) {
    expect(answer).toContain('Cat');
    expect(answer).not.toMatch(/\$2a\$|pbkdf2|a-reset-token/);
  }
  expect(await admin.user.count.query({ search: '$2a$' })).toBe(0);
  expect(await codeOf(admin.user.list.query({ filter: { password: { startsWith: '$' } } }))).toBe(
    'BAD_REQUEST',
  );
  expect(await codeOf(admin.user.update.mutate({ id, values: { password: 'x' } }))).toBe('BAD_REQUEST');

  const login = objectType('login', table, { actions: ['view'] });
  const second = { policy: policy(login, () => ({})), resource: resource(login) };
  await expect(database.start({ users, resources: [second] })).rejects.toThrow(
    'login: password holds the passwords',
  );
});

test('there is no way up through the users table', async () => {
  const [manager, other] = [await addUser('manager'), await addUser('other')];
  const api = await app.as(manager);
  expect(await codeOf(api.user.get.query({ id: other }))).toBe('NOT_FOUND');
  await grant(app.system, accountTypes(users).user, {
    on: everyRow,
    to: { user: manager },
    role: 'manager',
    reason: 'Test',
  });
  const update = (by, id, values) => by.user.update.mutate({ id, values, reason: 'Test' });
  for (const values of [
    { isSuperuser: true },
    { isStaff: true },
    { email: 'mine@example.com' },
    { username: 'x' },
  ])
    expect(await codeOf(update(api, other, values))).toBe('FORBIDDEN');
  expect(await codeOf(update(api, root, { isActive: false }))).toBe('FORBIDDEN');
  expect((await update(api, other, { isActive: false })).values.isActive).toBe(false);

  expect((await refusalOf(update(await app.as(root), manager, { isSuperuser: true }))).message).toMatch(
    /^A token cannot/,
  );
  const browser = await app.signIn('root', password);
  expect((await refusalOf(update(browser, root, { isSuperuser: false }))).message).toMatch(
    /last active superuser/,
  );
});

test('the other app needs no rights on Ambit, and can widen, rename, change and truncate its keys', async () => {
  const id = await addUser('moved');
  const program = await app.as(id);
  const role = `other_app_${process.pid}`;
  await sql(`create role ${role}; grant all on auth_user, notes to ${role}; set local role ${role};
    insert into auth_user (id, username, email, password) values (900, 'passing', '', '!');
    update auth_user set id = 901 where id = ${id}; delete from auth_user where id = 900;
    reset role; drop owned by ${role}; drop role ${role}`);
  expect(await program.account.me.query()).toMatchObject({ id: 901, login: 'moved' });
  await sql('alter table auth_user alter id type bigint, alter email type varchar(320)');

  const kept = await app.as(root);
  const leaver = await addUser('leaver');
  await app.token(leaver);
  await sql(`alter table auth_user rename id to number; delete from auth_user where number = ${leaver}`);
  expect(await sql(`select from ambit_accounts.tokens where user_id = ${leaver}`)).toHaveLength(0);
  await detachUsers(app.db);
  await sql('alter table auth_user rename number to id');
  await sql(
    `delete from auth_user where id = 901; insert into auth_user (id, username, email, password) values (901, 'heir', '', '!')`,
  );
  const restarted = await database.start(config);
  expect(await signedInAs(kept)).toBe('root');
  expect(await codeOf(program.account.me.query())).toBe('UNAUTHORIZED');

  await restarted.token(901);
  await sql('truncate auth_user, notes');
  expect(await sql('select from ambit_accounts.tokens')).toHaveLength(0);
});
