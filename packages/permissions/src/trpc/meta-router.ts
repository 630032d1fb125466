import type { TRPCQueryProcedure } from '@trpc/server';
import type { Catalog, ResourceDescription } from '../resources/index.ts';
import { guard } from './permission.ts';
import type { BaseProcedure } from './resource-router.ts';

export type MetaRouter = {
  // biome-ignore lint/suspicious/noConfusingVoidType: how tRPC says that there is no input
  resources: TRPCQueryProcedure<{ input: void; output: ResourceDescription[]; meta: object }>;
};

/** `resources` describes the catalog as the caller may see it. */
export function metaRouter(procedure: BaseProcedure, catalog: Catalog): MetaRouter {
  const anyone = guard('Anyone; each is told only of what they might use', async ({ access }) => ({
    access,
  }));
  return { resources: procedure.use(anyone).query(({ ctx }) => catalog.describe(ctx.access)) };
}
