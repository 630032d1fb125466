import type {
  TRPCMutationProcedure,
  TRPCProcedureBuilder,
  TRPCQueryProcedure,
  TRPCRouterRecord,
  TRPCUnsetMarker,
} from '@trpc/server';
import { z } from 'zod';
import { inWords, PolicyError } from '../policy/index.ts';
import {
  actionInput,
  type Catalog,
  type Gate,
  gateOf,
  inputSchemaOf,
  inputs,
  type Model,
  modelOf,
  type OpenResource,
  type Operations,
  type Resource,
} from '../resources/index.ts';
import { type AmbitContext, guard } from './permission.ts';

type Unset = TRPCUnsetMarker;

/** A procedure of yours, such as `t.procedure`, that has `ctx.access` and no input yet. */
// biome-ignore lint/suspicious/noExplicitAny: whatever else its context and meta hold is the app's affair
export type BaseProcedure = TRPCProcedureBuilder<any, any, any, Unset, Unset, Unset, Unset, false>;

const queries = ['list', 'count', 'get', 'options', 'links', 'history', 'blocked', 'deletePreview'] as const;
const mutations = ['create', 'update', 'upsert', 'delete', 'link', 'updateMany', 'deleteMany'] as const;

// A client may send `input: undefined`, which superjson delivers as a key. So other keys pass here, and the
// operation refuses those that are wrong.
const withoutInput = actionInput.omit({ input: true }).loose().meta({ additionalProperties: false });

type Signature<Call> = Call extends (...input: infer Input) => Promise<infer Output>
  ? // biome-ignore lint/suspicious/noConfusingVoidType: how tRPC says that an input may be left out
    { input: undefined extends Input[0] ? Input[0] | void : Input[0]; output: Output; meta: object }
  : never;

type Procedures<Open extends Record<keyof Operations | 'actions', unknown>> = {
  [Name in (typeof queries)[number]]: TRPCQueryProcedure<Signature<Open[Name]>>;
} & { [Name in (typeof mutations)[number]]: TRPCMutationProcedure<Signature<Open[Name]>> } & {
  actions: { [Name in keyof Open['actions']]: TRPCMutationProcedure<Signature<Open['actions'][Name]>> };
};

/** The procedures of one resource. */
export type ResourceRouter<Of> =
  Of extends Resource<string, infer S, infer Inputs> ? Procedures<OpenResource<S, Inputs>> : never;

/**
 * The procedures of each resource, under its name.
 *
 * @example t.router({ ...resourceRouters(t.procedure, catalog, { site: siteResource }) })
 */
export function resourceRouters<Resources extends Record<string, Resource>>(
  procedure: BaseProcedure,
  catalog: Catalog,
  resources: Resources,
): { [Name in keyof Resources]: ResourceRouter<Resources[Name]> } {
  const routers = Object.entries(resources).map(([key, resource]) => {
    if (key !== resource.name)
      throw new PolicyError(`Put the resource "${resource.name}" under that name, not "${key}".`);
    return [key, proceduresOf(procedure, catalog, modelOf(catalog, resource))];
  });
  return Object.fromEntries(routers);
}

function proceduresOf(base: BaseProcedure, catalog: Catalog, model: Model): TRPCRouterRecord {
  const guarded = ({ actions, check }: Gate, schema: z.ZodType) => {
    const words = `May ${actions.map((action) => `“${inWords(action)}”`).join(' and ')}: ${model.pluralTitle}`;
    const permission = guard(words, async ({ access }) => {
      await check(access);
      return { access };
    });
    return base.use(permission).input(schema);
  };
  const open = ({ access }: AmbitContext): OpenResource => catalog.open(access, model.name);
  // Each operation reads its input afresh, as it must for callers in server code.
  const call =
    (find: (resource: OpenResource) => ((input: never) => unknown) | undefined) =>
    ({ ctx, input }: { ctx: AmbitContext; input: unknown }) =>
      find(open(ctx))?.(input as never);

  const reads = queries.map((name) => [
    name,
    guarded(gateOf(model, name), inputs[name]).query(call((each) => each[name])),
  ]);
  const writes = mutations.map((name) => [
    name,
    guarded(gateOf(model, name), inputs[name]).mutation(call((each) => each[name])),
  ]);
  const actions = [...model.actions].map(([name, { permission, input }]) => {
    const gate = { ...gateOf(model, 'action'), actions: ['view', permission] };
    // Described here and parsed by the operation, once, since a schema may transform what it reads.
    const described = input && z.unknown().meta(inputSchemaOf(input)).optional();
    const schema = described ? actionInput.extend({ input: described }) : withoutInput;
    return [name, guarded(gate, schema).mutation(call((each) => each.actions[name]))];
  });
  return Object.fromEntries([...reads, ...writes, ['actions', Object.fromEntries(actions)]]);
}
