import { boolean, integer, pgTable, primaryKey, timestamp } from 'drizzle-orm/pg-core';
import { afterAll, expect, test } from 'vitest';
import { createAmbit, objectType, policy, resource, through } from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';
import { codeOf, serve } from './serve.ts';

const users = pgTable('users', { id: integer().primaryKey(), superuser: boolean().notNull() });
const teams = pgTable('teams', { id: integer().primaryKey(), updated: timestamp({ withTimezone: true }) });
const members = pgTable(
  'members',
  { team: integer().references(() => teams.id), person: integer().references(() => users.id) },
  ({ team, person }) => [primaryKey({ columns: [team, person] })],
);
const user = objectType('user', users, { actions: ['view', 'update'] });
const team = objectType('team', teams, {
  actions: ['view', 'update'],
  roles: { member: ['view'] },
  holders: { member: through(members.team, members.person) },
});

const { db, client, drop } = await createTestDatabase();
afterAll(drop);
await client.unsafe(`
  create table users (id int primary key, superuser boolean not null);
  create table teams (id int primary key, updated timestamptz);
  create table members (team int references teams, person int references users, primary key (team, person));
  insert into users values (1, true), (2, false);
  insert into teams values (1, now());
  insert into members values (1, 1), (1, 2)`);
const ambit = createAmbit({
  db,
  users: { table: users, key: users.id, superuser: users.superuser },
  policies: [
    policy(user, ({ granted }) => ({ view: granted, update: granted })),
    policy(team, ({ granted }) => ({ view: granted, update: granted })),
  ],
});
await ambit.migrate();
const { as } = serve(ambit, {
  user: resource(user, { links: { teams: { from: members.person, to: members.team } } }),
  team: resource(team, {
    fields: { updated: { stamp: 'update' } },
    links: { members: { from: members.team, to: members.person } },
  }),
});

test("a stale list does not bring back a member who was removed from the other end, which leaves the row's stamp as it was", async () => {
  const reason = 'A test';
  const before = await as(1).team.get({ id: 1 });
  await as(1).user.update({ id: 2, values: { teams: [] }, reason });
  expect((await as(1).team.get({ id: 1 })).values).toEqual(before.values);

  const stale = { id: 1, values: { members: [1, 2] }, version: before.version, reason };
  expect(await codeOf(as(1).team.update(stale))).toBe('CONFLICT');
  expect(await codeOf(as(2).team.get({ id: 1 }))).toBe('NOT_FOUND');
});
