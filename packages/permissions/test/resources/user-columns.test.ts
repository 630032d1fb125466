import { integer, pgTable, timestamp } from 'drizzle-orm/pg-core';
import { afterAll, expect, test } from 'vitest';
import { actor, createAmbit, objectType, policy, resource, verifyResources, where } from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';

const database = await createTestDatabase();
afterAll(database.drop);
await database.client.unsafe(`
  create table users (id int primary key);
  create table person (id int primary key);
  create table profiles (user_id int primary key references users);
  create table seats (org int, user_id int, primary key (org, user_id));
  create table notes (
    id int primary key, at timestamptz, org int, loose int, declared int,
    by_user int references users, by_person int references person, by_profile int references profiles,
    by_seat int, foreign key (org, by_seat) references seats)`);

const users = pgTable('users', { id: integer().primaryKey() });
const people = pgTable('person', { id: integer().primaryKey() });
// Of these foreign keys, Drizzle knows only the one that the database lacks.
const notes = pgTable('notes', {
  id: integer().primaryKey(),
  at: timestamp({ withTimezone: true }),
  loose: integer(),
  declared: integer().references(() => people.id),
  by_user: integer(),
  by_person: integer(),
  by_profile: integer(),
  by_seat: integer(),
});
const person = objectType('person', people, { actions: ['view'] });

async function start({ holder = notes.by_user, compared = notes.by_user, fields = {} }) {
  const note = objectType('note', notes, {
    actions: ['view', 'update'],
    roles: { owner: ['view'] },
    holders: { owner: holder },
  });
  const rules = policy(note, ({ granted }) => ({
    view: granted,
    update: where(compared, '=', actor(users.id)),
  }));
  const ambit = createAmbit({ db: database.db, users: { table: users, key: users.id }, policies: [rules] });
  await ambit.migrate();
  await verifyResources(ambit, [resource(note, { fields })]);
}

const stamp = { stamp: 'create' };

test.each([
  ['a stamp, by the database', { fields: { by_person: stamp } }, 'note, stamp by_person: notes.by_person'],
  ['a stamp, by Drizzle', { fields: { declared: stamp } }, 'note, stamp declared: notes.declared'],
  [
    'a stamp, by its field',
    { fields: { loose: { ...stamp, references: person } } },
    'note, stamp loose: notes.loose',
  ],
  ['a holder, by the database', { holder: notes.by_person }, 'note, holders of owner: notes.by_person'],
  [
    'a holder, by its field',
    { holder: notes.loose, fields: { loose: { references: person } } },
    'note, holders of owner: notes.loose',
  ],
  ['a comparison with the actor', { compared: notes.by_person }, 'note.update: notes.by_person'],
])('refuses what refers to another table: %s', async (_, mistake, place) => {
  const error = await start(mistake).catch((thrown) => thrown);
  expect(error.message.replaceAll('"', '')).toBe(
    `${place} refers to person.id, but a user is a row of users, by its id. If person holds your users, name it and its key as users in the configuration. Otherwise use a column that refers to users.id.`,
  );
});

test.each(['by_user', 'by_profile', 'by_seat', 'loose'])(
  'accepts %s, which leads to no other table',
  async (name) => {
    const column = notes[name];
    await expect(
      start({ holder: column, compared: column, fields: { [name]: stamp, at: stamp } }),
    ).resolves.toBeUndefined();
  },
);
