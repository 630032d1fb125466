import { type Ambit, AmbitError, type Resource, signedIn } from '@ambit/permissions';
import { allows, guard, type ProcedureDescription } from '@ambit/permissions/trpc';
import { z } from 'zod';
import type { Context } from '../procedures/index.ts';
import { procedure, router } from '../procedures/index.ts';
import type { Services } from '../services/index.ts';
import { tested, type Visible, visibleProcedures } from './procedures.ts';
import { readAsViewed, viewedRead } from './read-as-viewed.ts';

/**
 * Describes the API to its tester page, which calls each procedure as any client would.
 * `procedures` is a function because this router is among them.
 */
export function testerRouter(
  { settings, catalog, users }: Services,
  resources: Record<string, Resource>,
  ambit: Ambit,
  procedures: () => ProcedureDescription[],
) {
  const isOn = guard('The API tester is on', () => {
    if (!(settings.tester ?? (settings.demo || settings.development))) {
      throw new AmbitError('NOT_FOUND', 'The API tester is off. AMBIT_TESTER=1 turns it on.');
    }
  });
  const isViewing = guard('Is viewing as someone else', ({ ctx }: { ctx: Context }) => {
    if (!ctx.viewing) throw new AmbitError('FORBIDDEN', 'Start a viewing first.');
  });
  const forTesters = procedure.use(isOn).use(allows(signedIn));
  const visibleTo = async ({ access }: Context): Promise<Visible[]> =>
    visibleProcedures(procedures(), resources, await catalog().describe(access));

  return router({
    status: forTesters.query(async ({ ctx }) => ({
      /** Whether the caller can start the viewings that a comparison takes. */
      compares: !ctx.writeRefusal && (await ctx.access.canAny(users.types.user, 'viewAs')),
    })),

    procedures: forTesters.query(async ({ ctx }) =>
      (await visibleTo(ctx)).map(({ procedure: { path, kind } }) => ({ path, kind })),
    ),

    procedure: forTesters.input(z.strictObject({ path: z.string() })).query(async ({ ctx, input }) => {
      const found = (await visibleTo(ctx)).find((each) => each.procedure.path === input.path);
      if (!found) throw new AmbitError('NOT_FOUND', 'There is no such procedure.');
      return tested(ctx, found);
    }),

    /** One side of a comparison. */
    readAsViewed: procedure
      .use(isOn)
      .use(isViewing)
      .input(viewedRead)
      .query(({ ctx, input }) => readAsViewed({ ambit, catalog: catalog(), resources }, ctx, input)),
  });
}
