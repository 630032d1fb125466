import { type Ambit, everyone, type Resource } from '@ambit/permissions';
import {
  allows,
  assertProtected,
  describeProcedures,
  metaRouter,
  type ProcedureDescription,
  permissionsRouter,
  resourceRouters,
} from '@ambit/permissions/trpc';
import type { TRPCCreateRouterOptions } from '@trpc/server';
import { accountProcedures } from '../account-routers/index.ts';
import type { AccountResources } from '../accounts/index.ts';
import { notificationsRouter } from '../notifications/index.ts';
import { procedure, router } from '../procedures/index.ts';
import type { Services } from '../services/index.ts';
import { testerRouter } from '../tester/index.ts';
import type { ResourcesIn } from './collect.ts';
import type { Config } from './config.ts';
import { pageProcedures } from './page-procedures.ts';
import { demoOf, joined, proceduresOf } from './parts.ts';

type RoutersOf<Resources> =
  Resources extends Record<string, Resource> ? ReturnType<typeof resourceRouters<Resources>> : never;

type ResourceRoutersOf<Content> = Content extends { resources: readonly (infer Module)[] }
  ? RoutersOf<ResourcesIn<Module>>
  : unknown;

type ProceduresOf<Content> = Content extends { procedures: infer Given }
  ? Given extends (services: never) => infer Made
    ? Made
    : Given
  : unknown;

type AddedBy<Content> = ResourceRoutersOf<Content> & ProceduresOf<Content>;

type BuiltInFor<Id, IsOwnTable> = ReturnType<typeof builtInProcedures<Id>> &
  RoutersOf<AccountResources<IsOwnTable>>;

type BuiltIn<Project> = Project extends { users: { key: { _: { data: infer Id } } } }
  ? BuiltInFor<Id, true>
  : BuiltInFor<number, false>;

type RouterOf<Parts> = Parts extends TRPCCreateRouterOptions ? ReturnType<typeof router<Parts>> : never;

/**
 * The API that a config gives: `AppRouter<typeof config>`. With no config, it is what every project has.
 * Types cannot follow a setting, so it has the demo even where that is off.
 */
export type AppRouter<Project = unknown> = RouterOf<
  BuiltIn<Project> & AddedBy<Project> & (Project extends { demo: infer Demo } ? AddedBy<Demo> : unknown)
>;

interface RouterOptions {
  config: Config;
  services: Services;
  resources: Record<string, Resource>;
  ambit: Ambit;
}

/** Throws if any procedure states no permission, so that such a server never starts. */
export function createRouter(options: RouterOptions): AppRouter {
  const { config, services, resources } = options;
  const appRouter = router(
    joined<TRPCCreateRouterOptions[string]>(
      resourceRouters(procedure, services.catalog(), resources),
      builtInProcedures(options, (): ProcedureDescription[] => describeProcedures(appRouter)),
      proceduresOf(config, services),
    ),
  );
  assertProtected(appRouter);
  // Joining by name erases the parts' types, which `AppRouter` works out from the config instead.
  return appRouter as unknown as AppRouter;
}

function builtInProcedures<Id>(
  { config, services, resources, ambit }: RouterOptions,
  described: () => ProcedureDescription[],
) {
  const catalog = services.catalog();
  const parts = {
    ...accountProcedures<Id>(services, ambit, demoOf(config, services.settings)?.accounts ?? []),
    meta: metaRouter(procedure, catalog),
    notifications: notificationsRouter(services, resources),
    permissions: permissionsRouter(procedure, catalog),
    tester: testerRouter(services, resources, ambit, described),
  };
  const site = { name: config.name ?? 'Ambit', logo: config.logo ?? null };
  return {
    ...parts,
    meta: {
      ...parts.meta,
      /** What the dashboard shows as its own, to visitors too. */
      site: procedure.use(allows(everyone)).query(() => site),
      /** The row that the request's share link opens, if it has one. */
      link: procedure.use(allows(everyone)).query(async ({ ctx: { link } }) => {
        const found = link === undefined ? null : await ambit.findLink(link);
        return found && { type: found.type.name, id: found.id, until: found.until };
      }),
      ...pageProcedures<Id>(services, site, parts),
    },
  };
}
