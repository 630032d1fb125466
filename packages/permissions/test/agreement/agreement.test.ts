import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sessionOf } from '../../src/engine/access.ts';
import { wholeScope } from '../../src/engine/whole-scope.ts';
import { createAmbit, type Explanation, unrestricted } from '../../src/index.ts';
import { createTestDatabase, type TestDatabase } from '../support/database.ts';
import { listEveryWay, SHAPES } from '../support/shapes.ts';
import { evaluate } from './evaluator.ts';
import { createSchema, declare, keyOf, store, users } from './translate.ts';
import { ACTIONS, ROWS, requestOf, TYPES, USERS, worlds } from './world.ts';

// For a longer search: AGREEMENT_RUNS=1000 AGREEMENT_SEED=7.
const numRuns = Number(process.env.AGREEMENT_RUNS ?? 15);
const seed = Number(process.env.AGREEMENT_SEED ?? 20_261);

let database: TestDatabase;
beforeAll(async () => {
  database = await createTestDatabase({ log: false });
  await createSchema(database.db);
  await createAmbit({ db: database.db, users, policies: [] }).migrate();
});
afterAll(() => database.drop());

/** A claim that holds by way of several must show one that does. */
function isSound({ kind, outcome, because }: Explanation): boolean {
  const supported =
    outcome !== 'yes' ||
    ['not', 'deny', 'first'].includes(kind) ||
    because.every((each) => each.outcome === 'yes');
  return supported && because.every(isSound);
}

test.each(Object.entries(SHAPES).map(([name, planner], index) => ({ name, planner, index })))(
  'every question agrees with a plain evaluator, with the planner forced to $name',
  { timeout: numRuns * 30_000 },
  async ({ planner, index }) => {
    const { db } = database;
    const seen = new Set<string>();
    const asked = fc.record({
      name: fc.constantFrom(...TYPES),
      action: fc.constantFrom(...ACTIONS),
      row: fc.constantFrom(...ROWS),
    });

    const property = fc.asyncProperty(worlds, asked, async (world, { name, action, row }) => {
      await store(db, world);
      const { types, policies } = declare(world);
      const ambit = createAmbit({ db, users, policies, planner, prepare: false });
      const reader = unrestricted(ambit, 'The test sees every reason').access;
      const type = types[name];
      const ids = ROWS.map((id) => keyOf(name, id));

      for (const userId of [...USERS, null]) {
        // The first two ask for themselves; the others are asked about, with no request to test.
        const request = userId === null || userId <= 2 ? requestOf(world) : undefined;
        const outcome = evaluate(world, userId, request);
        const allowed = ROWS.map((id) => outcome(name, action, id) === 'yes');
        const keys = ids.filter((_, position) => allowed[position]);
        const access = await ambit.access({ userId, request });
        const explanation = await access.explain(type, action, keyOf(name, row), { reader });

        expect({
          userId,
          one: await access.can(type, action, keyOf(name, row)),
          each: await access.canEach(type, action, ids),
          lists: await listEveryWay(db, access, type, action),
          count: await db.$count(type.table, await wholeScope(sessionOf(access), type, action)),
          any: await access.canAny(type, action),
          might: keys.length === 0 || (await access.might(type, action)),
          explained: [explanation.outcome, explanation.because.length > 0, isSound(explanation)],
        }).toEqual({
          userId,
          one: allowed[row - 1],
          each: allowed,
          lists: { planned: keys, live: keys, paged: keys },
          count: keys.length,
          any: keys.length > 0,
          might: true,
          explained: [outcome(name, action, row), true, true],
        });
        seen.add(keys.length === 0 || keys.length === ROWS.length ? `${keys.length}` : 'some');
      }

      const pages = await reader.whoCanEach(type, action, ids);
      const outcomes = USERS.map((userId) => evaluate(world, userId, undefined));
      expect(
        pages.map((page) =>
          page.rows.map(({ id, conditional }) => [id, conditional ? 'conditional' : 'yes']),
        ),
      ).toEqual(
        ROWS.map((id) =>
          outcomes
            .map((outcome, position) => [position + 1, outcome(name, action, id)])
            .filter(([, each]) => each !== 'no'),
        ),
      );
    });

    await fc.assert(property, { numRuns, seed: seed + index, endOnFailure: true });
    expect([...seen].sort()).toEqual(['0', '4', 'some']);
  },
);
