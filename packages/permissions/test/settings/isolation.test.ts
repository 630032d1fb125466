import { describe, expect, test } from 'vitest';
import { grant, unrestricted } from '../../src/index.ts';
import { codeOf } from '../resources/serve.ts';
import { untilWaiting } from '../support/waiting.ts';
import { ANA, BO, catalog, createNotes, editor, note, ROOT } from './notes.ts';

describe.each(['repeatable read', 'serializable'] as const)('where the default level is %s', (level) => {
  const create = () => createNotes({ default_transaction_isolation: level });

  test('a revocation committed while a write waits for its row wins', async () => {
    const { client, notesOf, dismissAna } = await create();
    let save: Promise<string> | undefined;
    await client.begin(async (other) => {
      await other`select from notes where id = 1 for no key update`;
      save = codeOf((await notesOf(ANA)).update({ id: 1, values: { title: 'Late' } }));
      await untilWaiting(client);
      await dismissAna();
    });
    expect(await save).toBe('NOT_FOUND');
  });

  test('a delete that waited for a grant on its row takes that grant too', async () => {
    const { client, notesOf, system } = await create();
    let removal: Promise<unknown> | undefined;
    await system().transaction(async (access) => {
      await grant(access, note, editor(BO));
      removal = (await notesOf(ROOT)).delete({ id: 1 });
      await untilWaiting(client);
    });
    await removal;
    expect(await client`select from ambit.grants`).toHaveLength(0);
  });

  test('two writes cannot pass a limit together', async () => {
    const { ambit, client, notesOf } = await create();
    let second: Promise<string> | undefined;
    await catalog.transaction(await ambit.access({ userId: ROOT }), async ({ open }) => {
      await open('note').create({ values: { id: 3, shelf: 1 } });
      second = codeOf((await notesOf(ROOT)).create({ values: { id: 4, shelf: 1 } }));
      await untilWaiting(client);
    });
    expect(await second).toBe('PRECONDITION_FAILED');
  });

  test("the app's own transaction reads, and refuses to judge a write by its old snapshot", async () => {
    const { ambit, db, dismissAna } = await create();
    const named = new RegExp(`${level.toUpperCase()} transaction`);
    await db.transaction(async (transaction) => {
      const ana = await ambit.access({ userId: ANA, transaction });
      expect((await catalog.open(ana, 'note').list({})).rows).toHaveLength(1);
      await dismissAna();
      await expect(catalog.open(ana, 'note').update({ id: 1, values: { title: 'Late' } })).rejects.toThrow(
        named,
      );
      await expect(grant(ana, note, editor(BO))).rejects.toThrow(named);
      await expect(grant(unrestricted(ana, 'Test').access, note, editor(BO))).rejects.toThrow(named);
      await expect(ana.scope(note, 'update')).rejects.toThrow(named);
    });
  });

  test("the app's own transaction writes at read committed, and its others keep their level", async () => {
    const { ambit, db, client } = await create();
    await db.transaction(
      async (transaction) => grant(await ambit.access({ userId: ANA, transaction }), note, editor(BO)),
      { isolationLevel: 'read committed' },
    );
    const levels = await Promise.all([1, 2, 3, 4, 5, 6].map(() => client`show transaction_isolation`));
    expect(new Set(levels.map(([row]) => row.transaction_isolation))).toEqual(new Set([level]));
  });
});

test('a grant that loses a deadlock is a conflict', async () => {
  const { client, system } = await createNotes();
  let granting: Promise<string> | undefined;
  await client.begin(async (other) => {
    // Whoever checks for a deadlock first is the one to lose it.
    await other`set local deadlock_timeout = '1min'`;
    await other`select from notes where id = 1 for update`;
    const { promise: bothLocked, resolve } = signal();
    granting = codeOf(
      system().transaction(async (access) => {
        await grant(access, note, editor(BO, 2));
        resolve();
        await untilWaiting(client);
        await grant(access, note, editor(BO, 1));
      }),
    );
    await bothLocked;
    await other`select from notes where id = 2 for update`;
  });
  expect(await granting).toBe('CONFLICT');
});

test('so is a write that waits longer than lock_timeout', async () => {
  const { client, db, ambit, notesOf } = await createNotes();
  await client.begin(async (other) => {
    await other`select from notes where id = 1 for update`;
    await db.transaction(
      async (transaction) => {
        await transaction.execute(`set local lock_timeout = '20ms'`);
        const notes = catalog.open(await ambit.access({ userId: ANA, transaction }), 'note');
        expect(await codeOf(notes.update({ id: 1, values: { title: 'Late' } }))).toBe('CONFLICT');
      },
      { isolationLevel: 'read committed' },
    );
  });
  expect((await (await notesOf(ANA)).get({ id: 1 })).values.title).toBe('One');
});

function signal() {
  let resolve = () => {};
  const promise = new Promise<void>((done) => {
    resolve = done;
  });
  return { promise, resolve };
}
