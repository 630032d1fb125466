import { initTRPC, type TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { AmbitError, currentAccess, everyone, signedIn, staff } from '../../src/index.ts';
import {
  type AmbitContext,
  allows,
  assertProtected,
  describeProcedures,
  either,
  formatError,
  requires,
  requiresAny,
} from '../../src/trpc/index.ts';
import { doc, docPolicies, docs, docTables, reports } from './docs.ts';
import { ANA, BO, CY, GONE, ROOT, setUpWorld } from './world.ts';

const world = setUpWorld(docTables, docPolicies);
const t = initTRPC.context<AmbitContext>().create({ errorFormatter: formatError, isDev: true });
const byId = t.procedure.input(z.strictObject({ id: z.int() }));
const open = t.procedure.use(allows(everyone));

const router = t.router({
  both: byId
    .use(allows(staff))
    .use(requires(doc, 'view'))
    .query(({ ctx }) => `by ${ctx.row.authorId}`),
  oneOf: byId
    .use(either(requires(doc, 'update'), requires(reports, 'exportPayments')))
    .query(({ ctx }) => `row ${ctx.row?.id}`),
  some: byId.use(requiresAny(doc, 'delete')).query(() => 'yes'),
  secret: byId.use(allows(staff, { refuseWith: 'NOT_FOUND' })).query(() => 'yes'),
  me: byId.use(allows(signedIn)).query(() => currentAccess().actor.id),
  faults: {
    deadlock: open.mutation(() => world.db.execute(sql`do 'begin raise deadlock_detected; end'`)),
    query: open.query(() => world.db.execute(sql`select ${'s3cret'}::int`)),
    rule: open.query(() => Promise.reject(new AmbitError('PRECONDITION_FAILED', 'Too young.'))),
  },
});

test.each([
  ['both', { [ANA]: 'by 2', [BO]: 'NOT_FOUND', [CY]: 'FORBIDDEN', [ROOT]: 'by 2', visitor: 'UNAUTHORIZED' }],
  ['oneOf', { [ANA]: 'row 1', [BO]: 'row undefined', [CY]: 'FORBIDDEN', visitor: 'UNAUTHORIZED' }],
  ['some', { [ANA]: 'yes', [CY]: 'FORBIDDEN' }],
  ['secret', { [ANA]: 'yes', [CY]: 'NOT_FOUND', visitor: 'NOT_FOUND' }],
  ['me', { [CY]: CY, [GONE]: 'UNAUTHORIZED', visitor: 'UNAUTHORIZED' }],
])('%s passes and refuses as it states', async (path, expected) => {
  await world.db.insert(docs).values({ id: 1, authorId: ANA });
  await world.give(doc, { on: 1, to: { user: CY }, role: 'viewer' });
  await world.give(reports, { to: { user: BO }, role: 'accountant' });
  const outcomes = {};
  for (const who of Object.keys(expected)) {
    const caller = router.createCaller({ access: await world.as(who === 'visitor' ? null : Number(who)) });
    outcomes[who] = await caller[path]({ id: 1 }).catch((error: TRPCError) => error.code);
  }
  expect(outcomes).toEqual(expected);
});

test('a client gets codes and fields, and never SQL, a parameter or a stack', async () => {
  const call = async (path: string) => {
    const req = new Request(`http://localhost/${path}`);
    const response = await fetchRequestHandler({
      endpoint: '',
      req,
      router,
      createContext: async () => ({ access: await world.as(ANA) }),
    });
    return { status: response.status, ...(await response.json()).error };
  };
  const fault = await call('faults.query');
  expect(fault.status).toBe(500);
  expect(JSON.stringify(fault)).not.toMatch(/s3cret|select|stack/);
  expect(await call('faults.rule')).toMatchObject({ status: 412, message: 'Too young.' });
  expect(await call('me?input={"id":"x","extra":1}')).toMatchObject({
    status: 400,
    data: { fields: { id: expect.any(String), extra: expect.any(String) } },
  });
});

test('a procedure that states no permission is found, however deep', () => {
  assertProtected(router);
  const forgetful = t.router({ router, deep: { down: byId.use(({ next }) => next()).query(() => 1) } });
  expect(() => assertProtected(forgetful)).toThrow(/No permission is stated for deep.down\./);
  expect(describeProcedures(router)[0]).toMatchObject({
    path: 'both',
    kind: 'query',
    permissions: [expect.stringContaining('staff'), expect.stringContaining('view')],
  });
});

test("a deadlock in a procedure's own statement is a conflict", async () => {
  const caller = router.createCaller({ access: await world.as(ANA) });
  await expect(caller.faults.deadlock()).rejects.toMatchObject({ code: 'CONFLICT' });
});
