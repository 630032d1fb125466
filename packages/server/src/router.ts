import type { Ambit } from '@ambit/permissions';
import {
  assertProtected,
  describeProcedures,
  metaRouter,
  type ProcedureDescription,
  permissionsRouter,
  resourceRouters,
} from '@ambit/permissions/trpc';
import { notificationsRouter } from './notifications/routers/notifications-router.ts';
import { joined, proceduresOf, type resourcesOf } from './parts.ts';
import type { Services } from './services.ts';
import { testerRouter } from './tester/tester-router.ts';
import { procedure, router } from './trpc.ts';

export type AppRouter = ReturnType<typeof createRouter>;

/** Throws if any procedure states no permission, so that such a server never starts. */
export function createRouter(services: Services, resources: ReturnType<typeof resourcesOf>, ambit: Ambit) {
  const catalog = services.catalog();
  const procedures = {
    ...proceduresOf(services),
    meta: metaRouter(procedure, catalog),
    notifications: notificationsRouter(services, resources),
    permissions: permissionsRouter(procedure, catalog),
    tester: testerRouter(services, resources, ambit, (): ProcedureDescription[] =>
      describeProcedures(appRouter),
    ),
  };
  const appRouter = router(joined(resourceRouters(procedure, catalog, resources), procedures));
  assertProtected(appRouter);
  return appRouter;
}
