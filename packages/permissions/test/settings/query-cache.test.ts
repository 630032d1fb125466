import { Cache } from 'drizzle-orm/cache/core';
import { withReplicas } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/postgres-js';
import { expect, test } from 'vitest';
import { createAmbit, unrestricted } from '../../src/index.ts';
import { codeOf } from '../resources/serve.ts';
import { ANA, createNotes, note, notes, options } from './notes.ts';

/** Keeps every query's rows until Drizzle tells it of a write. */
class KeepsAll extends Cache {
  readonly kept = new Map<string, unknown[]>();
  strategy = () => 'all' as const;
  get = async (key: string) => this.kept.get(key);
  put = async (key: string, rows: unknown[]) => void this.kept.set(key, rows);
  onMutate = async () => this.kept.clear();
}

test('with a cache of every query, no way of asking serves a revoked row', async () => {
  const { client, dismissAna } = await createNotes();
  const cache = new KeepsAll();
  const db = drizzle(client, { cache });
  const ambit = createAmbit({ db, ...options, planner: { values: 0 } });
  async function answers() {
    const ana = await ambit.access({ userId: ANA });
    const ids = async (where) => (await db.select().from(notes).where(where)).map(({ id }) => id);
    return {
      live: await ids(await ana.scope(note, 'view', { live: true })),
      scope: await ids(await ana.scope(note, 'view')),
      page: await ids(await ana.pageScope(note, 'view', { orderBy: [], limit: 5 })),
      tests: await ids((await ana.tests(note, ['view'])).view),
      require: await codeOf(ana.require(note, 'view', 1)),
      inTransaction: await codeOf(ana.transaction((inner) => inner.require(note, 'view', 1))),
      inOwnTransaction: await db.transaction(async (transaction) =>
        codeOf((await ambit.access({ userId: ANA, transaction })).require(note, 'view', 1)),
      ),
    };
  }
  // With a grant on another row, her queries are the same before and after.
  await client`insert into notes values (3)`;
  await client`insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id)
    values ('note', '3', 'editor', '@user', ${String(ANA)})`;
  const all = (ids: number[], code: string) => ({
    ...{ live: ids, scope: ids, page: ids, tests: ids },
    ...{ require: code, inTransaction: code, inOwnTransaction: code },
  });
  expect(await answers()).toEqual(all([1, 3], 'OK'));
  await dismissAna();
  expect(await answers()).toEqual(all([3], 'NOT_FOUND'));

  // The app's other queries are cached as before, and a write through Ambit's handle clears them.
  const titles = async () => (await db.select().from(notes).orderBy(notes.id))[0].title;
  await titles();
  await client`update notes set title = 'Unseen'`;
  expect(await titles()).toBe('One');
  await unrestricted(ambit, 'Test').db.update(notes).set({ title: 'Seen' });
  expect(await titles()).toBe('Seen');
});

test('a replica that lags behind is not asked', async () => {
  const [primary, replica] = [await createNotes(), await createNotes()];
  const ambit = createAmbit({ db: withReplicas(primary.db, [replica.db]), ...options });
  await primary.client`insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id)
    values ('note', '2', 'editor', '@user', ${String(ANA)})`;
  await primary.dismissAna();
  expect(await codeOf((await ambit.access({ userId: ANA })).require(note, 'view', 1))).toBe('NOT_FOUND');
});
