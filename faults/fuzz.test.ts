import { describeProcedures } from '@ambit/permissions/trpc';
import fc from 'fast-check';
import superjson from 'superjson';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { webKey, webKeyHeader } from '../packages/server/src/accounts/web-contract.ts';
import { startApp } from '../packages/server/test/support/app.ts';
import { hintsFor, inputsFor } from './support/fuzz-inputs.ts';

// For a deeper search: FUZZ_SEED=7 FUZZ_RUNS=200 npm run test:faults -- fuzz
const seed = Number(process.env.FUZZ_SEED ?? 1);
const numRuns = Number(process.env.FUZZ_RUNS ?? 8);
const timeout = numRuns * 200_000;

const app = await startApp({ AMBIT_CALLS_PER_MINUTE: '0' });
afterAll(app.stop);

// Its id is beyond those that the inputs name, so it cannot delete or demote itself.
const superuser = await app.addUser({ id: 1_000_000, superuser: true });
const resources = await (await app.as(superuser)).meta.resources.query();
const procedures = describeProcedures(app.router);

async function send(path: string, body: string, headers: Record<string, string> = {}) {
  const init = { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } };
  const response = await fetch(`${app.url}/api/trpc/${path}`, init);
  return { status: response.status, text: await response.text() };
}

const isClean = ({ status, text }: { status: number; text: string }) =>
  status < 500 && !/Failed query|"stack"|node_modules/.test(text);

test.each([
  ['a technician', 'tech.north'],
  ['a superuser', superuser],
])('no input from %s makes any procedure fail', { timeout }, async (_, who) => {
  const failures: string[] = [];
  let accepted = 0;
  // Reads come first, while the demo's rows are still there.
  for (const [index, { path, inputs }] of procedures
    .toSorted((a, b) => b.kind.localeCompare(a.kind))
    .entries()) {
    const resource = resources.find(({ name }) => path.startsWith(`${name}.`));
    const hints = resource ? hintsFor(resource, resources) : permissionHints;
    const schema = z.toJSONSchema((inputs.at(-1) ?? z.unknown()) as z.ZodType, {
      io: 'input',
      unrepresentable: 'any',
    });
    const headers = { cookie: await app.cookie(who), [webKeyHeader]: webKey(app.settings.secret) };

    for (const input of fc.sample(inputsFor(schema, hints), {
      seed: seed * 1000 + index,
      numRuns,
      unbiased: true,
    })) {
      const body = superjson.stringify(input);
      const answer = await send(path, body, headers);
      if (answer.status === 200) accepted += 1;
      if (!isClean(answer)) failures.push(`${path} ${body.slice(0, 600)}`);
    }
  }
  expect(failures).toEqual([]);
  expect(accepted, 'enough inputs get past validation to reach the database').toBeGreaterThan(
    (procedures.length * numRuns) / 20,
  );
});

const permissionHints = {
  type: fc.constantFrom('ticket', 'site', 'group'),
  action: fc.constantFrom('view', 'update', 'share'),
  permission: fc.constantFrom('viewer', 'manager', 'member', 'view'),
  name: fc.constantFrom('helper', 'viewer'),
  includes: fc.subarray(['view', 'helper', 'viewer']),
  userId: fc.integer({ min: 1, max: 12 }),
};

test(
  'nor does a request that no client would make',
  async () => {
    const headers = { authorization: `Bearer ${await app.token(superuser)}` };
    const key = fc.constantFrom(
      'json',
      'meta',
      'values',
      'referentialEqualities',
      'v',
      '0',
      'id',
      'filter',
      '__proto__',
      'constructor',
    );
    const leaf = fc.constantFrom(
      null,
      1,
      'Date',
      'bigint',
      'undefined',
      'class',
      'map',
      'regexp',
      'id',
      'filter.id',
    );
    const json = fc
      .anything({ key, values: [leaf], maxDepth: 3, maxKeys: 3 })
      .map((value) => JSON.stringify(value));
    const bodies = fc.oneof(
      fc.string(),
      json,
      json.map((text) => `{"json":${text}}`),
      json.map((text) => `{"json":{"id":1},"meta":${text}}`),
    );
    const paths = fc.constantFrom(
      ...['ticket.list', 'ticket.get', 'ticket.update', 'ticket.list?batch=1', 'ticket.get,,?batch=1'],
      ...[
        '',
        'ticket',
        '__proto__',
        'constructor.name',
        'ticket.list.call',
        '%',
        '%00',
        'ticket.list,ticket.update?batch=1',
      ],
    );
    const failures: string[] = [];
    for (const [path, body] of fc.sample(fc.tuple(paths, bodies), { seed, numRuns: numRuns * 50 })) {
      if (!isClean(await send(path, body, headers))) failures.push(`${path} ${body}`);
    }
    expect(failures).toEqual([]);
  },
  timeout,
);
