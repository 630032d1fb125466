import { initTRPC } from '@trpc/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { AmbitError, staff } from '../../src/index.ts';
import {
  type AmbitContext,
  allows,
  describeProcedures,
  either,
  guard,
  requires,
} from '../../src/trpc/index.ts';
import { doc, docPolicies, docs, docTables, reports } from './docs.ts';
import { ANA, BO, CY, setUpWorld } from './world.ts';

const world = setUpWorld(docTables, docPolicies);
const t = initTRPC.context<AmbitContext>().create();
const byId = z.strictObject({ id: z.int() });
const closed = guard('Is never let in', () => {
  throw new AmbitError('FORBIDDEN', 'Closed.');
});
const unreached = () => expect.unreachable('The procedure ran.');

const procedures = describeProcedures(
  t.router({
    onRow: t.procedure.input(byId).use(requires(doc, 'update')).mutation(unreached),
    oneOf: t.procedure
      .input(byId)
      .use(either(requires(doc, 'update'), requires(reports, 'exportPayments')))
      .mutation(unreached),
    forStaff: t.procedure.input(byId).use(allows(staff)).mutation(unreached),
    guardBefore: t.procedure.use(closed).input(byId).mutation(unreached),
    guardAfter: t.procedure.input(byId).use(closed).mutation(unreached),
  }),
);

test('a call is foreseen as refused only if no input could pass', async () => {
  await world.db.insert(docs).values({ id: 1, authorId: ANA });
  await world.give(reports, { to: { user: BO }, role: 'accountant' });
  const offered = {};
  for (const who of [ANA, BO, CY]) {
    const access = await world.as(who);
    const refusals = await Promise.all(procedures.map(({ refusal }) => refusal({ access })));
    offered[who] = procedures.filter((_, index) => !refusals[index]).map(({ path }) => path);
  }
  expect(offered).toEqual({
    [ANA]: ['onRow', 'oneOf', 'forStaff', 'guardAfter'],
    [BO]: ['oneOf', 'forStaff', 'guardAfter'],
    [CY]: ['guardAfter'],
  });
  expect(procedures[0].row).toEqual({ type: 'doc', action: 'update' });
});

test("a guard reads the app's own context, in a call and when one is foreseen", async () => {
  type Context = AmbitContext & { inOffice: boolean };
  const own = initTRPC.context<Context>().create();
  const inOffice = guard('Is in the office', ({ ctx }: { ctx: Context }) => {
    if (!ctx.inOffice) throw new AmbitError('FORBIDDEN', 'Come to the office.');
  });
  const router = own.router({ print: own.procedure.use(inOffice).query(() => 'printed') });
  const access = await world.as(ANA);
  const [there, away] = [true, false].map((inOffice) => ({ access, inOffice }));
  expect(await router.createCaller(there).print()).toBe('printed');
  await expect(router.createCaller(away).print()).rejects.toThrow('Come to the office.');
  const [{ refusal }] = describeProcedures(router);
  expect([await refusal(there), await refusal(away)]).toEqual([undefined, 'Come to the office.']);
});
