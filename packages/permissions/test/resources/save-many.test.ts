import { sql } from 'drizzle-orm';
import { integer, pgTable, serial, text } from 'drizzle-orm/pg-core';
import { afterAll, expect, test } from 'vitest';
import {
  all,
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
  create table votes (id serial primary key, poll_id int references polls, user_id int references users, answer text unique, turn int);
  insert into users values (1);
  insert into polls values (1), (2)`);

async function save(rows, { create, ...config } = {}) {
  const ambit = createAmbit({
    db: database.db,
    users: { table: users, key: users.id },
    policies: [
      !create
        ? policy(plainPoll, () => ({ view: signedIn }))
        : policy(poll, ({ granted, can }) => ({
            view: signedIn,
            voted: granted,
            vote: all(signedIn, not(can('voted'))),
          })),
      policy(vote, () => ({ view: signedIn, create: create ?? signedIn, update: signedIn })),
    ],
  });
  await ambit.migrate();
  const fields = {
    userId: { stamp: 'create', write: { create: 'create' } },
    pollId: { write: 'create', choices: 'view' },
  };
  const catalog = createCatalog([
    resource(create ? poll : plainPoll, {}),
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
])('a rule that %s turns against the next row is judged row by row', async (_, create) => {
  const rows = [...answers('a', 'b'), { values: { pollId: 2, answer: 'c' } }];
  expect((await save(rows, { create })).codes).toEqual(['saved', 'FORBIDDEN', 'saved']);
});

test('more rows than a call takes, or a row that is not there, are refused by name', async () => {
  await expect(save(answers(...Array(501).fill('a')))).rejects.toThrow('At most 500 rows');
  expect((await save([{ id: 99, values: {} }, { id: 'x', values: {} }, ...answers('a')])).codes).toEqual([
    'NOT_FOUND',
    'NOT_FOUND',
    'saved',
  ]);
});
