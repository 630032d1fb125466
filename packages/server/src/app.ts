import type { Database } from '@ambit/db';
import { users } from '@ambit/db/schema';
import { type Ambit, type Catalog, createAmbit, createCatalog, type Resource } from '@ambit/permissions';
import { createBackground } from './background.ts';
import { type CreateContext, contextFactory } from './context.ts';
import { createLog } from './log.ts';
import { createMailer } from './mail/mailer.ts';
import { noticeListener } from './notifications/listener.ts';
import { installQueue } from './notifications/queue/queue.ts';
import { topicsOf } from './notifications/topics.ts';
import { migrateParts, policiesOf, resourcesOf } from './parts.ts';
import { type AppRouter, createRouter } from './router.ts';
import type { Services } from './services.ts';
import type { Settings } from './settings.ts';
import { sharePool } from './shares/share-pool.ts';

export interface AppOptions {
  settings: Settings;
  db: Database;
}

export interface App extends Services {
  ambit: Ambit;
  resources: Record<string, Resource>;
  router: AppRouter;
  createContext: CreateContext;
  /** Waits for work that outlasts its request, such as mail. */
  stop(): Promise<void>;
}

/** Migrates the library's tables and seeds the demo. Run it after the app's own migrations. */
export async function prepare(options: AppOptions): Promise<void> {
  await installQueue(options.db);
  const attached = await migrateParts(options.settings, options.db, ambitOf(options));
  const theirs = attached.filter((table) => !/^"?(ambit_accounts|demo)"?\./.test(table));
  if (theirs.length > 0) {
    console.error(
      `Attached triggers to ${theirs.join(', ')}: they remove a deleted row's grants. "ambit detach" takes them off.`,
    );
  }
}

export function createApp(options: AppOptions): App {
  const { settings } = options;
  sharePool(options.db.$client);
  const log = createLog(settings);
  const ambit = ambitOf(options);
  const services: Services = {
    settings,
    log,
    mailer: createMailer(settings),
    background: createBackground((error) => log.error({ error }, 'Work in the background failed')),
    catalog: () => catalog,
  };
  const resources = resourcesOf(services);
  const catalog: Catalog = createCatalog(Object.values(resources), {
    listeners: [noticeListener(topicsOf(services, resources))],
  });

  return {
    ...services,
    ambit,
    resources,
    router: createRouter(services, resources, ambit),
    createContext: contextFactory(ambit, settings),
    stop: services.background.idle,
  };
}

function ambitOf({ settings, db }: AppOptions): Ambit {
  const { id: key, active, superuser, staff, name: label } = users;
  return createAmbit({
    db,
    users: { table: users, key, active, superuser, staff, label },
    policies: policiesOf(settings),
  });
}
