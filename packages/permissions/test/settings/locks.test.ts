import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { grant, unrestricted } from '../../src/index.ts';
import { Limits } from '../../src/resources/write/limits.ts';
import { BO, catalog, createNotes, editor, note, notes, ROOT } from './notes.ts';

const ownLocks = sql`(select from pg_locks where pid = pg_backend_pid() and locktype = 'advisory') locks`;

test('a limit takes no place in shared memory for each group, and leaves no row behind', async () => {
  const { ambit, client } = await createNotes();
  await catalog.transaction(await ambit.access({ userId: ROOT }), async ({ open, access }) => {
    for (let id = 10; id < 20; id++) await open('note').create({ values: { id, shelf: id } });
    expect(await unrestricted(access, 'Test').db.$count(ownLocks)).toBe(0);
  });
  expect(await client`select from ambit.held_locks`).toHaveLength(0);
});

test('30,000 groups are locked and checked in three statements', async () => {
  const { client, queries, system } = await createNotes();
  await client`create index on notes (shelf)`;
  const added = (most: number) =>
    system().transaction(async (access) => {
      await unrestricted(access, 'Test').db.execute(
        'insert into notes (id, shelf) select n + 10, n from generate_series(1, 30000) n',
      );
      const before = queries.length;
      const limits = new Limits(access, notes, [{ max: most, per: [notes.shelf], message: 'Full.' }]);
      await limits.enforce({
        ids: [1],
        includes: (table) => sql`${table.column(notes.id)} > 10`,
        indexOf: () => sql`0::int`,
      });
      return queries.length - before;
    });
  await expect(added(1)).rejects.toThrow('Full.');
  // Autovacuum may come by here, after which Postgres expects next to no rows in all those pages.
  await client`vacuum (truncate false) notes`;
  expect(await added(2)).toBe(3);
});

describe.each([
  ['its row', 'delete from notes where id = 2'],
  ['its user', `delete from users where id = ${BO}`],
  ['its table', 'truncate notes'],
  ["its row's key", 'update notes set id = 9 where id = 2'],
])("a grant made after the snapshot of the app's own transaction does not outlive %s", (_, statement) => {
  test.each(['repeatable read', 'serializable'])('at %s', async (level) => {
    const { client, system } = await createNotes();
    const attempt = (meanwhile = async () => {}) =>
      client.begin(`isolation level ${level}`, async (tx) => {
        await tx`select 1`;
        await meanwhile();
        await tx.unsafe(statement);
      });
    const granting = async () => void (await grant(system(), note, editor(BO, 2)));
    await expect(attempt(granting)).rejects.toMatchObject({ code: '40001' });
    await attempt();
    expect(await client`select from ambit.grants where target_id = '2'`).toHaveLength(0);
  });
});

test('a grant on another row does not fail that delete, and open grants do not wait for one another', async () => {
  const { client, system } = await createNotes();
  await client.begin('isolation level repeatable read', async (tx) => {
    await tx`select 1`;
    await system().transaction(async (access) => {
      await grant(access, note, editor(BO));
      await grant(system(), note, { ...editor(BO), role: undefined, action: 'view' });
    });
    await tx`delete from notes where id = 2`;
  });
  expect(await client`select from ambit.grants`).toHaveLength(3);
});
