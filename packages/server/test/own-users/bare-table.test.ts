import { objectType, policy, resource } from '@ambit/permissions';
import { eq, isNull } from 'drizzle-orm';
import { integer, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { expect, onTestFinished, test } from 'vitest';
import { createAccount } from '../../src/accounts/create-account.ts';
import { setFlag } from '../../src/accounts/set-flag.ts';
import { users as readyMade } from '../../src/schema/index.ts';
import { password, secretIn } from '../accounts/support.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { notesOf, notesTable, otherAppsDatabase } from './project.ts';

/** As Prisma makes it: no flags and no passwords. */
function declare(name = 'User') {
  const table = pgTable(name, {
    id: uuid().primaryKey().defaultRandom(),
    email: text().notNull(),
    name: text(),
    role: text(),
    rank: integer(),
    deletedAt: timestamp(),
  });
  return { table, key: table.id, email: table.email, name: table.name };
}

async function newDatabase() {
  const database = await otherAppsDatabase(`
    create table "User" (id uuid primary key default gen_random_uuid(), email text not null, name text, role text,
      rank int, "deletedAt" timestamp);
    create table staff (like "User" including all);
    ${notesTable('uuid', '"User"')}`);
  onTestFinished(database.drop);
  return database;
}

const reason = 'Test';

test('Ambit keeps passwords and flags beside a table that has none', async () => {
  const database = await newDatabase();
  const app = await database.start({ users: declare() });
  const root = await createAccount(
    app,
    app.system,
    { email: 'root@example.com', name: 'Root', superuser: true },
    reason,
  );
  const ann = await createAccount(app, app.system, { email: 'ann@example.com', name: 'Ann' }, reason);
  const admin = await app.as(root);

  await admin.user.actions.invite.mutate({ id: ann });
  const [mail] = await app.mailTo('ann@example.com');
  await app.visitor.mailedLink.setPassword.mutate({ secret: secretIn(mail.text), password });
  const browser = await app.signIn('ann@example.com', password);
  await browser.account.changePassword.mutate({ currentPassword: password, newPassword: `${password}!` });
  expect(await codeOf(browser.user.actions.promote.mutate({ id: ann }))).toBe('FORBIDDEN');
  expect((await refusalOf(admin.user.actions.promote.mutate({ id: ann }))).message).toMatch(
    /^A token cannot/,
  );
  expect((await refusalOf(admin.user.actions.demote.mutate({ id: root }))).message).toMatch(
    /last active superuser/,
  );

  await setFlag(app, app.system, { id: ann, change: 'promote', reason });
  expect(await browser.account.me.query()).toMatchObject({ name: 'Ann', superuser: true });
  await admin.user.actions.deactivate.mutate({ id: ann });
  expect(await browser.account.me.query()).toBeNull();
  expect(await codeOf(app.signIn('ann@example.com', `${password}!`))).toBe('UNAUTHORIZED');
  const { rows } = await admin.user.history.query({ id: ann });
  expect(rows.map(({ action }) => action).slice(0, 2)).toEqual(['deactivate', 'promote']);

  await database.sql(`delete from "User" where id = $1`, ann);
  await database.sql(`insert into "User" (id, email) values ($1, 'ann@example.com')`, ann);
  expect(await (await app.as(ann)).account.me.query()).toMatchObject({ superuser: false });
  expect(await codeOf(app.signIn('ann@example.com', `${password}!`))).toBe('UNAUTHORIZED');
});

test('conditions decide the flags, and further fields are shown on request', async () => {
  const database = await newDatabase();
  const bare = declare();
  const { role, deletedAt } = bare.table;
  const users = { ...bare, superuser: eq(role, 'ADMIN'), active: isNull(deletedAt), fields: { role: {} } };
  const [root, ann, gone] = await database.sql(`insert into "User" (email, role, "deletedAt") values
    ('root@example.com', 'ADMIN', null), ('ann@example.com', null, null), ('gone@example.com', 'ADMIN', now()) returning id`);
  const app = await database.start({ users });
  const admin = await app.as(root.id);
  expect((await admin.user.get.query(ann)).values).toEqual({
    id: ann.id,
    email: 'ann@example.com',
    name: null,
    role: null,
  });
  expect(await codeOf((await app.as(gone.id)).account.me.query())).toBe('UNAUTHORIZED');
  const promotion = admin.user.update.mutate({ ...ann, values: { role: 'ADMIN' }, reason });
  expect((await refusalOf(promotion)).message).toMatch(/^A token cannot/);
  await expect(setFlag(app, app.system, { id: ann.id, change: 'promote', reason })).rejects.toThrow(
    '"users.superuser"',
  );
});

test('the users table can be changed only while nothing stored names a user', async () => {
  const database = await newDatabase();
  await database.migrate({});
  await database.migrate({ users: declare('staff') });
  await database.migrate({});
  await database.db.insert(readyMade).values({ name: 'Old', email: 'old@example.com' });
  await expect(database.migrate({ users: declare() })).rejects.toThrow(
    "accounts in Ambit's ready-made table",
  );
  await database.db.delete(readyMade);

  const app = await database.start({ users: declare() });
  const api = await app.as(
    await createAccount(app, app.system, { email: 'a@example.com', name: 'A' }, reason),
  );
  for (const config of [{}, { users: declare('staff') }])
    await expect(database.migrate(config)).rejects.toThrow('name the users of public."User", by its id');
  await database.sql('alter table "User" rename to people');
  await database.migrate({ users: declare('people') });
  await database.sql('alter table people rename to "User"');
  expect(await api.account.me.query()).toMatchObject({ name: 'A' });

  // The documented way to start over.
  await database.sql(
    'drop schema ambit_accounts, ambit_notifications, ambit_queue cascade; drop schema ambit cascade',
  );
  await database.migrate({ users: declare('staff') });
  expect(await database.sql('delete from "User" returning name')).toEqual([{ name: 'A' }]);
});

test('a column is taken for the renamed key only if it is the same column', async () => {
  const database =
    await otherAppsDatabase(`create table people (id int primary key, badge int not null unique, email text);
    insert into people values (5, 6, 'five@example.com'), (6, 5, 'six@example.com')`);
  onTestFinished(database.drop);
  const keyedBy = (column: string) => {
    const table = pgTable('people', { id: integer(column).primaryKey(), email: text() });
    return database.migrate({ users: { table, key: table.id, email: table.email } });
  };
  const refusal = 'name the users of public.people';
  await keyedBy('id');
  await database.sql(`insert into ambit_accounts.user_flags values (5, 'superuser');
    alter table people rename id to number`);
  await keyedBy('number');

  await database.sql('alter table people drop number, add primary key (badge)');
  await expect(keyedBy('badge')).rejects.toThrow(refusal);
  await database.sql('alter table people rename badge to number');
  await expect(keyedBy('number')).rejects.toThrow(refusal);
  // A restore writes the row anew, and may give another column the recorded number.
  await database.sql(`alter table people rename number to badge;
    update ambit_accounts.key_position set column_number = 2`);
  await expect(keyedBy('badge')).rejects.toThrow(refusal);

  // The documented way to go on.
  await database.sql(`update ambit_accounts.users_table set name = 'public.people', key = 'badge';
    delete from ambit_accounts.key_position`);
  await keyedBy('badge');
  expect(await database.sql('select user_id from ambit_accounts.user_flags')).toEqual([{ user_id: '5' }]);
});

test('a table that names no schema is refused if both public and the schema of DATABASE_URL have it', async () => {
  const database = await newDatabase();
  const start = (schema: string) => database.migrate({ users: declare() }, `?schema=${schema}`);
  await database.sql('create schema app; create table app."User" (like "User" including all)');
  await expect(start('app')).rejects.toThrow(/User names no schema.*pgSchema\("app"\)/);
  expect(
    await database.sql(`select from pg_trigger where tgrelid = '"User"'::regclass and tgname ~ '^ambit'`),
  ).toHaveLength(0);
  await start('public');
  await database.sql('drop table app."User"');
  await start('app');
});

test('a config that does not fit is refused at start, with its cause', async () => {
  const database = await newDatabase();
  const users = declare();
  const mistakes = [
    [{ ...users, activ: users.name }, 'users.activ: there is no such option'],
    [{ ...users, active: undefined }, 'users.active: this is undefined'],
    [{ ...users, superuser: users.table.role }, 'role is not boolean'],
    [{ ...users, password: users.name }, 'users.name: this would show the password column'],
    [{ ...users, key: users.table.deletedAt }, 'Use an integer, uuid or text column'],
    [{ ...users, key: users.table.rank }, 'may be null or repeated'],
    [declare('absent'), 'has no table absent'],
  ];
  for (const [given, cause] of mistakes)
    await expect(database.migrate({ users: given })).rejects.toThrow(cause);

  const { note, noteResource } = notesOf(uuid, users.key);
  const memo = objectType('memo', note.table, { actions: ['view'] });
  const stamped = {
    policy: policy(memo, () => ({})),
    resource: resource(memo, noteResource.declaration.config),
  };
  await expect(database.migrate({ resources: [stamped] })).rejects.toThrow(
    'memo, stamp author: notes.author refers to "User".id, but a user is a row of users',
  );
});
