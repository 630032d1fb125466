import type { TRPCQueryProcedure } from '@trpc/server';
import { z } from 'zod';
import { listOwnTenants, type OwnTenants, type TenantQuery } from '../grants/index.ts';
import type { Catalog, ResourceDescription, ResourceSummary } from '../resources/index.ts';
import { guard } from './permission.ts';
import { directoryOf } from './permissions/directory.ts';
import { inputs } from './permissions/input-schemas.ts';
import type { BaseProcedure } from './resource-router.ts';

export type MetaRouter = {
  // biome-ignore lint/suspicious/noConfusingVoidType: how tRPC says that there is no input
  resources: TRPCQueryProcedure<{ input: void; output: ResourceDescription[]; meta: object }>;
  // biome-ignore lint/suspicious/noConfusingVoidType: as above
  summaries: TRPCQueryProcedure<{ input: void; output: ResourceSummary[]; meta: object }>;
  resource: TRPCQueryProcedure<{ input: { name: string }; output: ResourceDescription | null; meta: object }>;
  tenants: TRPCQueryProcedure<{ input: TenantQuery; output: OwnTenants; meta: object }>;
};

/**
 * `resources` describes the catalog as the caller may see it. `summaries` and `resource` give the same in parts.
 * `tenants` lists those that the caller can make the active one.
 */
export function metaRouter(procedure: BaseProcedure, catalog: Catalog): MetaRouter {
  const anyone = guard('Anyone; each is told only of what they might use', async ({ access }) => ({
    access,
  }));
  const base = procedure.use(anyone);
  return {
    resources: base.query(({ ctx }) => catalog.describe(ctx.access)),
    summaries: base.query(({ ctx }) => catalog.summarize(ctx.access)),
    resource: base
      .input(z.strictObject({ name: z.string() }))
      .query(({ ctx, input }) => catalog.describeOne(ctx.access, input.name)),
    tenants: base
      .input(inputs.tenants)
      .query(({ ctx: { access }, input }) =>
        listOwnTenants({ access, directory: directoryOf(catalog, access) }, input),
      ),
  };
}
