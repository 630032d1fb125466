import { type Access, sessionOf } from '../../engine/index.ts';
import {
  type Asked,
  addGrants,
  addLink,
  defineRole,
  describeRules,
  describeTypes,
  explainFor,
  grantableOn,
  listGrants,
  listHistory,
  listSubjects,
  listTenantRoles,
  type Reader,
  type RecordFilter,
  reachedRows,
  reachOf,
  removeRole,
  requireExplainable,
  requireFilter,
  requireSharer,
  requireSomeUse,
  revokeStored,
  type Target,
  targetNamed,
  typeNamed,
  whoHasAccess,
} from '../../grants/index.ts';
import type { ObjectType } from '../../policy/index.ts';
import { type RowId, signedIn, tenantTypeOf } from '../../policy/index.ts';
import type { Catalog } from '../../resources/index.ts';
import { allows } from '../middleware.ts';
import { guard } from '../permission.ts';
import type { BaseProcedure } from '../resource-router.ts';
import { directoryOf } from './directory.ts';
import { inputs } from './input-schemas.ts';

type Named = { type: string; id: RowId | null };

async function sharedTarget(access: Access, named: Named): Promise<{ target: Target }> {
  const target = targetNamed(access, named);
  await requireSharer(access, target);
  return { target };
}

const sharesTarget = guard<Named, { target: Target }>(
  'May “share” this row or, with a null id, all of the type',
  ({ access, input }) => sharedTarget(access, input),
);
const definesRoles = guard<{ type: string; tenant?: RowId | undefined }, { type: ObjectType }>(
  'May “share” all of the type or, with a tenant, that tenant',
  async ({ access, input: { type: name, tenant } }) => {
    const type = typeNamed(access, name);
    const home = tenant === undefined ? undefined : tenantTypeOf(type);
    await requireSharer(access, home ? { type: home, id: tenant ?? null } : { type, id: null });
    return { type };
  },
);
const sharesFilter = guard<RecordFilter>('May “share” the target, if one is named', ({ access, input }) =>
  requireFilter(access, input),
);
const usesType = guard<{ type: string }>('Might do something with the type', ({ access, input }) =>
  requireSomeUse(access, typeNamed(access, input.type)),
);
const mayAskWhy = guard<Named & { userId?: Asked }>(
  'May “view” this row and, to ask about someone else, “share” it',
  ({ access, input }) => requireExplainable({ access }, targetNamed(access, input), input.userId),
);

/**
 * Procedures for grants, roles, their history and explanations. People and rows are named by the catalog's
 * resources; without one for the users, nobody is named or offered.
 *
 * @example t.router({ permissions: permissionsRouter(t.procedure, catalog) })
 */
export function permissionsRouter(procedure: BaseProcedure, catalog: Catalog) {
  const asReader = guard('Is told only of rows and people that they may see', async ({ access }) => ({
    access,
    reader: { access, directory: directoryOf(catalog, access) } satisfies Reader,
  }));
  const base = procedure.use(allows(signedIn)).use(asReader);

  return {
    types: base.query(({ ctx }) => describeTypes(ctx.reader)),
    rules: base
      .input(inputs.rules)
      .use(usesType)
      .query(({ ctx: { reader }, input }) =>
        describeRules(reader.access, typeNamed(reader.access, input.type)),
      ),

    grants: base
      .input(inputs.grants)
      .use(sharesFilter)
      .query(({ ctx, input }) => listGrants(ctx.reader, input)),
    history: base
      .input(inputs.history)
      .use(sharesFilter)
      .query(({ ctx, input }) => listHistory(ctx.reader, input)),
    people: base
      .input(inputs.people)
      .use(sharesTarget)
      .query(({ ctx, input }) => whoHasAccess(ctx.reader, ctx.target, input)),
    explain: base
      .input(inputs.explain)
      .use(mayAskWhy)
      .query(({ ctx: { reader }, input }) =>
        explainFor(reader, targetNamed(reader.access, input), input.action, input.userId),
      ),
    reach: base.input(inputs.reach).query(({ ctx, input }) => reachOf(ctx.reader, input.of)),
    reachedRows: base
      .input(inputs.reachedRows)
      .query(({ ctx: { reader }, input }) =>
        reachedRows(reader, input.of, typeNamed(reader.access, input.type), input),
      ),

    grantable: base
      .input(inputs.grantable)
      .use(sharesTarget)
      .query(({ ctx }) => grantableOn(ctx.access, ctx.target)),
    subjects: base
      .input(inputs.subjects)
      .query(({ ctx: { reader }, input }) =>
        listSubjects(
          reader,
          input.type === undefined ? undefined : typeNamed(reader.access, input.type),
          input,
        ),
      ),
    grant: base
      .input(inputs.grant)
      .use(sharesTarget)
      .mutation(async ({ ctx: { reader, target }, input: { to, permission, until, reason } }) => {
        const change = {
          type: target.type,
          ids: target.id === null ? null : [target.id],
          to,
          permission,
          reason,
        };
        return {
          changed: (await addGrants(sessionOf(reader.access), change, until ? new Date(until) : null)) > 0,
        };
      }),
    createLink: base
      .input(inputs.createLink)
      .use(sharesTarget)
      .mutation(async ({ ctx: { access, target }, input: { permission, until, reason } }) => {
        const change = {
          type: target.type,
          ids: target.id === null ? null : [target.id],
          permission,
          reason,
        };
        return { secret: await addLink(sessionOf(access), change, new Date(until)) };
      }),
    revoke: base
      .input(inputs.revoke)
      .use(sharesTarget)
      .mutation(({ ctx, input }) => revokeStored(ctx.access, ctx.target, input.grantId, input.reason)),

    tenantRoles: base
      .input(inputs.tenantRoles)
      .use(sharesTarget)
      .query(({ ctx }) => listTenantRoles(ctx.access, ctx.target)),
    defineRole: base
      .input(inputs.defineRole)
      .use(definesRoles)
      .mutation(({ ctx, input }) => defineRole(ctx.access, ctx.type, input)),
    removeRole: base
      .input(inputs.removeRole)
      .use(definesRoles)
      .mutation(({ ctx, input }) => removeRole(ctx.access, ctx.type, input)),
  };
}
