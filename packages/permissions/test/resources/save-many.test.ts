import { sql } from 'drizzle-orm';
import { boolean, integer, pgTable, primaryKey, serial, text } from 'drizzle-orm/pg-core';
import { afterAll, expect, test } from 'vitest';
import {
  all,
  any,
  badField,
  createAmbit,
  createCatalog,
  matches,
  not,
  objectType,
  policy,
  resource,
  signedIn,
  through,
  unrestricted,
  via,
  where,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';

const users = pgTable('users', { id: integer().primaryKey() });
const polls = pgTable('polls', { id: integer().primaryKey() });
const votes = pgTable('votes', {
  id: serial().primaryKey(),
  pollId: integer('poll_id').references(() => polls.id),
  userId: integer('user_id').references(() => users.id),
  answer: text().unique(),
  turn: integer(),
});
const plainPoll = objectType('poll', polls, { actions: ['view'] });
const poll = objectType('poll', polls, {
  actions: ['view', 'vote', 'voted'],
  roles: { voter: ['voted'] },
  holders: { voter: through(votes.pollId, votes.userId) },
});
const vote = objectType('vote', votes, { actions: ['view', 'create', 'update'] });

const database = await createTestDatabase();
afterAll(database.drop);
await database.client.unsafe(`
  create table users (id int primary key);
  create table polls (id int primary key);
  create table shelves (id int primary key, parent_id int references shelves, name text, locked boolean not null default false);
  create table shelf_polls (shelf_id int references shelves, poll_id int references polls, primary key (shelf_id, poll_id));
  create table votes (id serial primary key, poll_id int references polls, user_id int references users, answer text unique, turn int);
  create function has_votes(poll int) returns boolean stable return exists (select from votes where poll_id = poll);
  insert into users values (1);
  insert into shelves values (1, null, 'Top', false), (2, 1, 'Inner', false);
  insert into polls values (1), (2)`);

async function save(rows, { create = signedIn, readsVoters = false, ...config } = {}) {
  const ambit = createAmbit({
    db: database.db,
    users: { table: users, key: users.id },
    policies: [
      !readsVoters
        ? policy(plainPoll, () => ({ view: signedIn }))
        : policy(poll, ({ granted, can }) => ({
            view: signedIn,
            voted: granted,
            vote: all(signedIn, not(can('voted'))),
          })),
      policy(vote, () => ({ view: signedIn, create, update: signedIn })),
    ],
  });
  await ambit.migrate();
  const fields = {
    userId: { stamp: 'create', write: { create: 'create' } },
    pollId: { write: 'create', choices: 'view' },
  };
  const catalog = createCatalog([
    resource(readsVoters ? poll : plainPoll, {}),
    resource(vote, { fields, share: 'create', ...config }),
  ]);
  return catalog.transaction(
    await ambit.access({ userId: 1 }),
    async ({ saveMany, open }) => {
      const before = database.queries.length;
      const saved = await saveMany('vote', { rows });
      const statements = database.queries.length - before;
      const stored = (await open('vote').list({ sort: [{ field: 'id' }] })).rows.map(({ values }) => values);
      return { codes: saved.map(({ error }) => error?.code ?? 'saved'), statements, stored };
    },
    { dryRun: true },
  );
}
const answers = (...texts) => texts.map((answer) => ({ values: { pollId: 1, answer } }));
const count = ({ access }) => unrestricted(access, 'Test').db.$count(votes);

test('the statements do not grow with the rows, and hooks that ask nothing run once for each', async () => {
  const heard = [];
  const hooks = {
    beforeCreate: ({ values }) => ({ turn: Number(values.answer) }),
    afterCreate: ({ row }) => heard.push(row.turn),
  };
  const few = await save(answers('0', '1'));
  const numbers = Array.from({ length: 200 }, (_, n) => n);
  const many = await save(answers(...numbers.map(String)), { hooks });
  expect(many.statements).toBe(few.statements);
  expect(heard).toEqual(numbers);
});

test('a refusal by a constraint, a hook or a limit leaves out its own row alone', async () => {
  const { codes, stored } = await save(answers('a', 'b', 'a', 'rude', 'c', 'd'), {
    hooks: {
      beforeCreate: ({ values }) =>
        values.answer === 'rude' ? Promise.reject(badField('answer', 'No.')) : {},
    },
    limits: [{ max: 3, per: [votes.pollId], message: 'Full.' }],
  });
  expect(codes).toEqual(['saved', 'saved', 'CONFLICT', 'BAD_REQUEST', 'saved', 'PRECONDITION_FAILED']);
  expect(stored.map(({ answer }) => answer)).toEqual(['a', 'b', 'c']);
});

test('a hook or a guard that asks the database finds the earlier rows written, and the later ones not', async () => {
  const before = await save(answers('a', 'b', 'c'), {
    hooks: { beforeCreate: async (work) => ({ turn: await count(work) }) },
  });
  expect(before.stored.map(({ turn }) => turn)).toEqual([0, 1, 2]);
  const counts = [];
  await save(answers('a', 'b', 'c'), {
    hooks: { afterCreate: async (work) => counts.push(await count(work)) },
  });
  expect(counts.slice(-3)).toEqual([1, 2, 3]);
  const guards = { create: { message: 'Two at most.', allows: async (work) => (await count(work)) <= 2 } };
  expect((await save(answers('a', 'b', 'c'), { guards })).codes).toEqual([
    'saved',
    'saved',
    'PRECONDITION_FAILED',
  ]);
});

test.each([
  ['a join row', via(votes.pollId, poll, 'vote')],
  [
    'a subquery',
    matches(
      votes,
      'it is the first',
      (row) => sql`not exists (select from ${votes} other where other.poll_id = ${row.pollId})`,
    ),
  ],
  ['a function', matches(votes, 'it is the first', (row) => sql`not has_votes(${row.pollId})`)],
])('a rule that %s turns against the next row is judged row by row', async (way, create) => {
  const rows = [...answers('a', 'b'), { values: { pollId: 2, answer: 'c' } }];
  expect((await save(rows, { create, readsVoters: way === 'a join row' })).codes).toEqual([
    'saved',
    'FORBIDDEN',
    'saved',
  ]);
});

test('more rows than a call takes, or a row that is not there, are refused by name', async () => {
  await expect(save(answers(...Array(501).fill('a')))).rejects.toThrow('At most 500 rows');
  expect((await save([{ id: 99, values: {} }, { id: 'x', values: {} }, ...answers('a')])).codes).toEqual([
    'NOT_FOUND',
    'NOT_FOUND',
    'saved',
  ]);
});

const shelves = pgTable('shelves', {
  id: integer().primaryKey(),
  parentId: integer('parent_id').references(() => shelves.id),
  name: text(),
  locked: boolean().notNull().default(false),
});
const shelfPolls = pgTable(
  'shelf_polls',
  {
    shelfId: integer('shelf_id').references(() => shelves.id),
    pollId: integer('poll_id').references(() => polls.id),
  },
  (table) => [primaryKey({ columns: [table.shelfId, table.pollId] })],
);
const shelf = objectType('shelf', shelves, { actions: ['view', 'create', 'update', 'fill'] });

async function shelve(rows, config = {}) {
  const ambit = createAmbit({
    db: database.db,
    users: { table: users, key: users.id },
    policies: [
      policy(plainPoll, () => ({ view: signedIn })),
      policy(shelf, () => ({
        view: signedIn,
        create: signedIn,
        fill: all(signedIn, not(where(shelves.locked))),
        update: any(where(shelves.id, '=', 1), via(shelves.parentId, shelf, 'fill')),
      })),
    ],
  });
  const fields = { locked: { write: 'update' }, parentId: { write: 'create', choices: 'view' } };
  const catalog = createCatalog([
    resource(plainPoll, {}),
    resource(shelf, { fields, share: 'create', ...config }),
  ]);
  const saved = await catalog.transaction(
    await ambit.access({ userId: 1 }),
    ({ saveMany }) => saveMany('shelf', { rows }),
    { dryRun: true },
  );
  return saved.map(({ error }) => error?.code ?? 'saved');
}

test('an update that closes another row is written before that row is judged', async () => {
  const renamed = { id: 2, values: { name: 'Other' } };
  expect(await shelve([{ id: 1, values: { name: 'Other' } }, renamed])).toEqual(['saved', 'saved']);
  expect(await shelve([{ id: 1, values: { locked: true } }, renamed])).toEqual(['saved', 'FORBIDDEN']);
});

test('a link that takes its target out of the choices is refused for the next row', async () => {
  const choices = { where: sql`not exists (select from shelf_polls where poll_id = polls.id)` };
  const links = { polls: { from: shelfPolls.shelfId, to: shelfPolls.pollId, choices } };
  const rows = [1, 1, 2].map((poll, n) => ({ values: { id: 10 + n, polls: [poll] } }));
  expect(await shelve(rows, { links })).toEqual(['saved', 'BAD_REQUEST', 'saved']);
});

test('the guard of an update finds the new rows that came before it', async () => {
  const allows = async ({ open, row }) => (await open('shelf').count({ filter: { parentId: row.id } })) === 0;
  const rows = [{ values: { id: 10, parentId: 2 } }, { id: 2, values: { name: 'Other' } }];
  expect(await shelve(rows, { guards: { update: { message: 'Not empty.', allows } } })).toEqual([
    'saved',
    'PRECONDITION_FAILED',
  ]);
});
