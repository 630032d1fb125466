import { boolean, integer, pgTable } from 'drizzle-orm/pg-core';
import { afterAll, beforeEach, expect, test } from 'vitest';
import {
  actorWhere,
  all,
  any,
  createAmbit,
  objectType,
  policy,
  resource,
  signedIn,
  via,
  where,
} from '../../src/index.ts';
import { codeOf, serve } from '../resources/serve.ts';
import { createTestDatabase } from '../support/database.ts';

// Pairs of changes that are each harmless, made at once on two connections.

const users = pgTable('users', { id: integer().primaryKey(), trained: boolean() });
const folders = pgTable('folders', {
  id: integer().primaryKey(),
  parent: integer(),
  owner: integer(),
  printable: boolean(),
});
const user = objectType('user', users, { actions: ['view', 'update', 'share'] });
const folder = objectType('folder', folders, {
  actions: ['view', 'update', 'share', 'open', 'print'],
  roles: { owner: ['open'] },
  holders: { owner: folders.owner },
});

const database = await createTestDatabase();
afterAll(database.drop);
const run = (text: string) => database.client.unsafe(text);
await run(`create table users (id int primary key, trained boolean); insert into users values (1), (2);
  create table folders (id int primary key, parent int, owner int, printable boolean)`);
const anyone = { view: signedIn, update: signedIn, share: signedIn };
const ambit = createAmbit({
  db: database.db,
  users: { table: users, key: users.id },
  policies: [
    policy(user, () => anyone),
    policy(folder, ({ granted }) => ({
      ...anyone,
      open: any(granted, via(folders.parent, folder, 'open')),
      print: all(where(folders.printable), actorWhere(users.trained, '=', true)),
    })),
  ],
});
await ambit.migrate();
const { as, catalog } = serve(ambit, { user: resource(user), folder: resource(folder) });
beforeEach(() =>
  run('delete from folders; insert into folders (id) values (1), (2); update users set trained = false'),
);

/** Updates a folder, starts a second write, and commits the first once the second has ended or is waiting. */
async function overlap(userId: number, input: object, other: () => Promise<unknown>) {
  let second: Promise<string> | undefined;
  await catalog.transaction(await ambit.access({ userId }), async ({ open }) => {
    await open('folder').update(input);
    let hasEnded = false;
    second = codeOf(other()).finally(() => {
      hasEnded = true;
    });
    const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await expect
      .poll(async () => hasEnded || (await run(waiting)).length > 0, { timeout: 30_000 })
      .toBe(true);
  });
  return second;
}

test('an author cannot gain by two changes, neither of which sees the other', async () => {
  const train = () => as(1).user.update({ id: 1, values: { trained: true } });
  expect(await overlap(1, { id: 1, values: { printable: true } }, train)).toBe('FORBIDDEN');
  await run('update folders set printable = false');
  expect(await codeOf(train())).toBe('OK');
});

test('two people cannot each close one half of a loop', async () => {
  const other = () => as(2).folder.update({ id: 2, values: { parent: 1 } });
  expect(await overlap(1, { id: 1, values: { parent: 2 } }, other)).toBe('BAD_REQUEST');
});
