import {
  type Ambit,
  type Catalog,
  createAmbit,
  createCatalog,
  type Resource,
  type SchemaDifference,
  schemaDifferences,
  verifyResources,
} from '@ambit/permissions';
import { attachUsers, usersOf } from '../accounts/index.ts';
import { type Database, migrate, SetupError, schemaNamedBy } from '../database/index.ts';
import { createLog } from '../log.ts';
import { createMailer } from '../mail/index.ts';
import { enqueue, installQueue, noticeListener, topicsOf } from '../notifications/index.ts';
import { type CreateContext, contextFactory } from '../procedures/index.ts';
import type { Services } from '../services/index.ts';
import type { Settings } from '../settings/index.ts';
import { createBackground, sharePool } from '../shares/index.ts';
import type { Config } from './config.ts';
import { warnOfDifferences } from './differences.ts';
import { addedResources, demoOf, policiesOf, resourcesOf } from './parts.ts';
import { type AppRouter, createRouter } from './router.ts';

export interface AppOptions {
  config: Config;
  settings: Settings;
  db: Database;
}

export interface App extends Services {
  config: Config;
  ambit: Ambit;
  resources: Record<string, Resource>;
  router: AppRouter;
  createContext: CreateContext;
  /** Waits for work that outlasts its request, such as mail. */
  stop(): Promise<void>;
}

/** Applies every pending migration, and seeds the demo. Run it under the startup lock. */
export async function prepare(
  options: AppOptions,
  report: (differences: SchemaDifference[]) => void = warnOfDifferences,
): Promise<void> {
  const { config, settings, db } = options;
  const demo = demoOf(config, settings);
  await migrate(db);
  if (config.migrations) await migrate(db, { name: 'app', folder: config.migrations });
  await installQueue(db);
  if (demo?.migrations) await migrate(db, { name: 'demo', folder: demo.migrations });
  const ambit = ambitOf(options);
  const resources = addedResources(config, settings).flatMap(Object.values);
  // First, since the steps below stop at the first difference that they cannot work with.
  const schema = schemaNamedBy(settings.databaseUrl);
  const differences = await schemaDifferences(ambit, resources, { schema });
  const fatal = differences.filter((difference) => difference.fatal);
  if (fatal.length > 0) throw new SetupError(fatal.map(({ problem }) => problem).join('\n'));
  report(differences);
  await attachUsers(db, config.users);
  // The library puts triggers on the tables, so they must exist by now, and be filled only after.
  const { attached } = await ambit.migrate();
  await verifyResources(ambit, resources);
  await demo?.seed(db, ambit);
  const theirs = attached.filter((table) => !/^"?(ambit_accounts|demo)"?\./.test(table));
  if (theirs.length > 0) {
    console.error(
      `Attached triggers to ${theirs.join(', ')}: they remove a deleted row's grants. "ambit detach" takes them off.`,
    );
  }
}

export function createApp(options: AppOptions): App {
  const { config } = options;
  // The embedded database turns the demo on, and with it the tester and the mailbox, only where there is a demo.
  const settings = { ...options.settings, demo: demoOf(config, options.settings) !== undefined };
  sharePool(options.db.$client);
  const log = createLog(settings);
  const ambit = ambitOf(options);
  const services: Services = {
    settings,
    users: usersOf(config),
    types: policiesOf(config, settings).map(({ type }) => type),
    policies: policiesOf(config, settings),
    log,
    mailer: createMailer(settings),
    queueAccountMail: (db, mail) => enqueue(db, 'account', mail),
    background: createBackground((error) => log.error({ error }, 'Work in the background failed')),
    catalog: () => catalog,
  };
  const resources = resourcesOf(config, services);
  const catalog: Catalog = createCatalog(Object.values(resources), {
    listeners: [noticeListener(topicsOf(services, resources))],
  });

  return {
    ...services,
    config,
    ambit,
    resources,
    router: createRouter({ config, services, resources, ambit }),
    createContext: contextFactory(ambit, services, config),
    stop: services.background.idle,
  };
}

function ambitOf({ config, settings, db }: AppOptions): Ambit {
  const users = usersOf(config);
  return createAmbit({
    db,
    users,
    policies: policiesOf(config, settings),
  });
}
