import { everyRow, grant, holders } from '@ambit/permissions';
import { bigint, boolean, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Client, viewAsHeader } from '../../src/client.ts';
import { accountTypes } from '../../src/index.ts';
import { noticeWorker } from '../../src/notifications/notice-worker.ts';
import { queueNames } from '../../src/notifications/queue/jobs.ts';
import { codeOf } from '../support/refusal.ts';
import { notesOf, notesTable, type OtherAppsDatabase, otherAppsDatabase } from './project.ts';

const kinds = [
  { type: 'integer', column: integer, keys: [7, 0, 9, 10] },
  {
    type: 'bigint',
    column: (name) => bigint(name, { mode: 'bigint' }),
    keys: [9007199254740992n, 9007199254740993n, 5n, 9007199254740995n],
  },
  {
    type: 'uuid',
    column: uuid,
    keys: [...'abcd'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-000000000000`),
  },
  { type: 'text', column: text, keys: ['auth0|o\'neil,"x"', '007', '7', 'NULL'] },
];

describe.each(kinds)('a users table with a key of type $type', ({ type, column, keys }) => {
  const [root, ann, bob, cat] = keys;
  const people = pgTable('people', {
    pk: column('pk').primaryKey(),
    mail: text().notNull(),
    name: text().notNull(),
    boss: boolean().notNull(),
  });
  const users = {
    table: people,
    key: people.pk,
    email: people.mail,
    name: people.name,
    superuser: people.boss,
  };
  const { user, group } = accountTypes(users);
  const notes = notesOf(column, people.pk);
  const reason = 'Test';
  let database: OtherAppsDatabase;
  let app: Awaited<ReturnType<OtherAppsDatabase['start']>>;
  let admin: Client;

  const insert = (key, name) =>
    database.sql(
      'insert into people values ($1, $2, $3, $4)',
      String(key),
      `${name}@example.com`,
      name,
      key === root,
    );
  const titles = async (api) => (await api.note.list.query()).rows.map(({ label }) => label);
  const work = async () => {
    const worker = noticeWorker(app);
    for (const name of queueNames) await worker.drain(name);
  };

  beforeAll(async () => {
    database = await otherAppsDatabase(`
      create table people (pk ${type} primary key, mail text not null, name text not null, boss boolean not null);
      ${notesTable(type, 'people')}`);
    for (const [index, name] of ['root', 'ann', 'bob', 'cat'].entries()) await insert(keys[index], name);
    app = await database.start({ users, resources: [notes] });
    admin = await app.as(root);
  });
  afterAll(() => database.drop());

  test('a token, a stamp, a holder and history all mean the same person', async () => {
    const api = await app.as(ann);
    expect(await api.account.me.query()).toMatchObject({
      id: ann,
      name: 'ann',
      superuser: false,
      ownTable: true,
    });
    const { id, values } = await api.note.create.mutate({ values: { title: 'Mine' } });
    expect(values.author).toBe(ann);
    expect(await titles(api)).toEqual(['Mine']);
    expect(await titles(await app.as(bob))).toEqual([]);
    const { rows } = await admin.note.history.query({ id });
    expect(rows[0].by).toEqual({ id: ann, label: 'ann' });
    await api.note.delete.mutate({ id });
  });

  test('grants, groups and view-as use the key', async () => {
    const { id } = await admin.note.create.mutate({ values: { title: 'Shared' } });
    const team = await admin.group.create.mutate({ values: { name: 'Team', members: [ann] }, reason });
    await grant(app.system, notes.note, {
      on: id,
      to: holders(group, team.id, 'member'),
      role: 'reader',
      reason,
    });
    await grant(app.system, notes.note, { on: id, to: { user: cat }, role: 'reader', reason });
    const seen = await Promise.all([ann, bob, cat].map(async (key) => titles(await app.as(key))));
    expect(seen).toEqual([['Shared'], [], ['Shared']]);
    expect((await admin.user.get.query({ id: ann })).links.groups.rows).toMatchObject([{ label: 'Team' }]);

    const viewing = await admin.viewAs.start.mutate({ userId: ann });
    const viewer = await app.as(root, { [viewAsHeader]: viewing.id });
    expect(await viewer.account.me.query()).toMatchObject({ id: ann, readOnly: true });
    expect((await admin.viewing.get.query({ id: viewing.id })).values.viewed).toBe('ann <ann@example.com>');
    expect(await codeOf(admin.viewAs.start.mutate({ userId: 'nobody' }))).toBe('NOT_FOUND');
    await admin.note.delete.mutate({ id, reason });
  });

  test('notices of a change and of a delete reach the subscriber, and nobody else', async () => {
    const { id } = await admin.note.create.mutate({ values: { title: 'Watched' } });
    await grant(app.system, notes.note, { on: id, to: { user: ann }, role: 'reader', reason });
    await grant(app.system, user, { on: everyRow, to: { user: ann }, role: 'viewer', reason });
    const wish = { resource: 'note', id, kinds: ['update', 'delete'] };
    await admin.notifications.subscriptions.subscribeOther.mutate({ ...wish, userId: ann });
    const api = await app.as(ann);
    expect((await api.notifications.subscriptions.mine.query()).rows).toMatchObject([
      { subscriber: { kind: 'you' } },
    ]);
    const headlines = async (of) =>
      (await of.notifications.inbox.list.query()).rows.map(({ headline }) => headline);

    await admin.note.update.mutate({ id, values: { title: 'Changed' } });
    await work();
    expect(await headlines(api)).toEqual([expect.stringMatching(/root.*Changed/)]);
    await admin.note.delete.mutate({ id, reason });
    await work();
    expect(await headlines(api)).toEqual([expect.stringMatching(/deleted/)]);
    expect(await headlines(await app.as(bob))).toEqual([]);
    expect(await app.mailTo('ann@example.com')).toHaveLength(2);
    expect(await admin.notifications.deliveries.failures.query()).toMatchObject({ total: 0 });
  });

  test('the other app deletes a user, and whoever gets their key inherits nothing', async () => {
    const { id } = await admin.note.create.mutate({ values: { title: 'Secret' } });
    await grant(app.system, notes.note, { on: id, to: { user: bob }, role: 'reader', reason });
    await admin.group.create.mutate({ values: { name: 'Old', members: [bob] }, reason });
    const old = await app.as(bob);
    expect(await titles(old)).toEqual(['Secret']);

    await database.sql('delete from people where pk = $1', String(bob));
    // As if it had been made while the delete was under way.
    const raced = await app.as(bob);
    await insert(bob, 'newcomer');
    expect(await codeOf(old.account.me.query())).toBe('UNAUTHORIZED');
    expect(await codeOf(raced.account.me.query())).toBe('UNAUTHORIZED');
    expect(await titles(await app.as(bob))).toEqual([]);
    expect((await admin.user.get.query({ id: bob })).links.groups.rows).toEqual([]);
    expect(await admin.account.me.query()).toMatchObject({ id: root });
  });
});
