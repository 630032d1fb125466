import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { AmbitError } from '../../src/index.ts';
import { evaluate } from '../agreement/evaluator.ts';
import {
  ACTIONS,
  ends,
  type Request,
  requestOf,
  rowId,
  TYPES,
  type,
  userId,
  type World,
  worlds,
} from '../agreement/world.ts';
import { createTestDatabase, type TestDatabase } from '../support/database.ts';
import { createAppSchema, openApp, readWorld } from './random-app.ts';
import { changes, KINDS, kindIn } from './random-changes.ts';

// For a longer search: ESCALATION_RUNS=1000 ESCALATION_SEED=7.
const numRuns = Number(process.env.ESCALATION_RUNS ?? 25);
const seed = Number(process.env.ESCALATION_SEED ?? 20_262);

let database: TestDatabase;
beforeAll(async () => {
  database = await createTestDatabase({ log: false });
  await createAppSchema(database.db);
});
afterAll(() => database.drop());

/** A random grant seldom lets its holder give anything, so some people get much more. */
const administrators = fc.array(fc.record({ type, id: fc.option(rowId, { freq: 2 }), user: userId, ends }), {
  minLength: 3,
  maxLength: 10,
});
const withAdministrators = fc.tuple(worlds, administrators).map(([world, more]) => ({
  ...world,
  grants: [
    ...world.grants,
    ...more.map(({ user, ...grant }) => ({ ...grant, permission: 'everything', subject: { user } })),
  ],
}));

/** The author's own request, and others that differ from it in one value or in all. */
function requestsLike(world: World): Request[] {
  const own = requestOf(world);
  const others = [0, 1, 2].flatMap((n) => [
    { rank: n },
    { ranks: [n] },
    { team: n + 1 },
    { inOffice: n === 0, rank: n, ranks: [0, 1, 2], team: 3 - n },
  ]);
  const read = JSON.stringify([world.policies, world.walls]);
  const matters = { inOffice: 'office', rank: 'chosen', ranks: 'claimed', team: 'active tenant' };
  const requests = [{}, { inOffice: !own.inOffice }, { ranks: [] }, ...others].map((other) => ({
    ...own,
    ...Object.fromEntries(Object.entries(other).filter(([name]) => read.includes(`"${matters[name]}"`))),
  }));
  return [...new Map(requests.map((each) => [JSON.stringify(each), each])).values()];
}

/** What a person may do after a change, on a row that was there before it, and could not have done without it. */
function gainsOf(userId: number, before: World, after: World) {
  const gains: string[] = [];
  for (const past of ['already', 'soon', 'later'] as const) {
    for (const request of requestsLike(before)) {
      const [could, can] = [before, after].map((world) => evaluate(world, userId, request, past));
      for (const type of TYPES) {
        const ids = before.rows[type].flatMap((_, index) => (after.rows[type][index] ? index + 1 : []));
        for (const [id, action] of ids.flatMap((id) => ACTIONS.map((action) => [id, action] as const))) {
          if (can(type, action, id) === 'yes' && could(type, action, id) !== 'yes')
            gains.push(`${action} on ${type} ${id}, after "${past}", for ${JSON.stringify(request)}`);
        }
      }
    }
  }
  return gains;
}

test('no accepted change leaves its author with more, now or later', {
  timeout: numRuns * 30_000,
}, async () => {
  const { db } = database;
  const tally = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, { accepted: 0, forbidden: 0 }]));
  const histories = fc.array(changes, { minLength: 40, maxLength: 40 });

  const property = fc.asyncProperty(
    withAdministrators,
    fc.boolean(),
    histories,
    async (start, everyoneShares, history) => {
      const { ambit, catalog, types } = await openApp(db, start, everyoneShares);
      let world = await readWorld(db, start);
      for (const change of history) {
        const author = world.users[change.author - 1];
        if (!author || author.superuser || author.inactive) continue;
        const access = await ambit.access({ userId: change.author, request: requestOf(start) });
        const kind = kindIn(start, change);
        const open = (name: string) => catalog.open(access, name);
        const refusal = await KINDS[kind]({ db, access, open, types, world }, change).then(
          () => undefined,
          (error: unknown) => (error instanceof AmbitError ? error : Promise.reject(error)),
        );

        const before = world;
        world = await readWorld(db, start);
        if (refusal) expect(world, `a refused ${kind} changes nothing`).toEqual(before);
        if (refusal?.code === 'FORBIDDEN') tally[kind].forbidden += 1;
        if (isDeepStrictEqual(world, before)) continue;
        tally[kind].accepted += 1;
        expect(gainsOf(change.author, before, world), JSON.stringify({ ...change, kind })).toEqual([]);
      }
    },
  );
  await fc.assert(property, { numRuns, seed, endOnFailure: true });

  // A gate that refused everything would pass all the above.
  const sum = (outcome: 'accepted' | 'forbidden') =>
    Object.values(tally).reduce((total, each) => total + each[outcome], 0);
  expect(Object.keys(KINDS).filter((kind) => tally[kind].accepted === 0)).toEqual([]);
  expect(sum('accepted') / (sum('accepted') + sum('forbidden'))).toBeGreaterThan(1 / 3);
});
