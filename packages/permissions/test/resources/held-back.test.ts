import { integer, pgTable } from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { objectType, policy, resource, signedIn } from '../../src/index.ts';
import { id, OLGA, smallApps } from '../escalation/small-app.ts';

const start = await smallApps();

test('a chain of rows that each hold back the one before costs no more statements for being long', async () => {
  const step = objectType('step', pgTable('steps', { id: id(), previous: integer() }), {
    actions: ['view', 'delete'],
  });
  const { as, run, queries } = await start(
    'create table steps (ID, previous int references steps)',
    [policy(step, () => ({ view: signedIn, delete: signedIn }))],
    { step: resource(step) },
  );
  const counts = [];
  for (const length of [5, 50]) {
    await run(`delete from steps; insert into steps values (0, null);
      insert into steps select n, nullif(n - 1, 0) from generate_series(1, ${length + 1}) n`);
    queries.length = 0;
    const ids = Array.from({ length: length + 1 }, (_, index) => index);
    expect((await as(OLGA).step.deleteMany({ ids, partial: true })).done).toEqual([0]);
    counts.push(queries.length);
  }
  expect(counts[1]).toBe(counts[0]);
});
