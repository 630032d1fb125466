import { type Database, SetupError } from '@ambit/db';
import type { Ambit, Policy } from '@ambit/permissions';
import { accountProcedures, accountResources } from './accounts/index.ts';
import { accountPolicies } from './accounts/policies.ts';
import { demo } from './demo/index.ts';
import { noDemo } from './no-demo.ts';
import { notificationsPolicy } from './notifications/permissions.ts';
import { collect } from './registry/collect.ts';
import { warnOfMissingTables } from './registry/missing-tables.ts';
import { modules } from './resources/index.ts';
import type { Services } from './services.ts';
import type { Settings } from './settings.ts';

// All that the app is made of: accounts, the demo, and the files in resources/.

const own = collect(modules);

/** The client's types cannot follow a setting, so they have the demo even where it is off. */
function demoOf(settings: Settings): typeof demo {
  return settings.demo ? demo : (noDemo as unknown as typeof demo);
}

export function policiesOf(settings: Settings): Policy[] {
  return [...accountPolicies, notificationsPolicy, ...demoOf(settings).policies, ...own.policies];
}

/**
 * Gives the tables that got the library's triggers. The demo's must exist by then, and be filled after.
 *
 * @internal Left out of the packed client's declarations, which would otherwise need the database driver.
 */
export async function migrateParts(settings: Settings, db: Database, ambit: Ambit): Promise<string[]> {
  await demoOf(settings).migrate(db);
  await warnOfMissingTables(db, own.policies);
  const { attached } = await ambit.migrate();
  await demoOf(settings).seed(db, ambit);
  return attached;
}

export function resourcesOf(services: Services) {
  return joined(joined(demoOf(services.settings).resources, own.resources), accountResources(services));
}

export function proceduresOf(services: Services) {
  const { procedures, accounts } = demoOf(services.settings);
  return joined(accountProcedures(services, accounts), procedures);
}

/** A spread in which neither side can silently replace a part of the other. */
export function joined<A extends object, B extends object>(a: A, b: B): Omit<A, keyof B> & B {
  const twice = Object.keys(a).find((name) => Object.hasOwn(b, name));
  if (twice)
    throw new SetupError(
      `Two parts of the API are named "${twice}". Rename your own, or if the other is the demo's, set AMBIT_DEMO=0.`,
    );
  return { ...a, ...b };
}
