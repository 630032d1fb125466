import type { Policy, Resource } from '@ambit/permissions';
import type { TRPCCreateRouterOptions } from '@trpc/server';
import { accountResources, assertHidesPasswords, usersOf } from '../accounts/index.ts';
import { SetupError } from '../database/index.ts';
import { notificationsPolicy } from '../notifications/index.ts';
import type { Services } from '../services/index.ts';
import type { Settings } from '../settings/index.ts';
import { collect } from './collect.ts';
import type { Config, Content, Demo } from './config.ts';

// All that the app is made of: accounts, the demo while it is on, and the project's own content.

export function demoOf(config: Config, settings: Settings): Demo | undefined {
  return settings.demo ? config.demo : undefined;
}

function contentsOf(config: Config, settings: Settings): Content[] {
  return [demoOf(config, settings) ?? {}, config];
}

/** A project's policy for one of Ambit's own types takes the place of Ambit's. */
export function policiesOf(config: Config, settings: Settings): Policy[] {
  const added = contentsOf(config, settings).flatMap(({ resources }) => collect(resources).policies);
  const builtIn = [...usersOf(config).policies, notificationsPolicy].map(
    (policy) => added.find(({ type }) => type === policy.type) ?? policy,
  );
  return [...new Set([...builtIn, ...added])];
}

export function addedResources(config: Config, settings: Settings): Record<string, Resource>[] {
  return contentsOf(config, settings).map(({ resources }) => collect(resources).resources);
}

export function resourcesOf(config: Config, services: Services): Record<string, Resource> {
  const added = addedResources(config, services.settings);
  if (config.users) assertHidesPasswords(config.users, added.flatMap(Object.values));
  return joined<Resource>(...added, accountResources(services));
}

export function proceduresOf(config: Config, services: Services): TRPCCreateRouterOptions {
  const added = contentsOf(config, services.settings).map(({ procedures = {} }) =>
    typeof procedures === 'function' ? procedures(services) : procedures,
  );
  return joined(...added);
}

/** A spread in which no record can silently replace a part of another. */
export function joined<Part>(...records: Record<string, Part>[]): Record<string, Part> {
  const names = records.flatMap(Object.keys);
  const twice = names.find((name, position) => names.indexOf(name) !== position);
  if (twice)
    throw new SetupError(
      `Two parts of the API are named "${twice}". Rename your own, or if the other is the demo's, set AMBIT_DEMO=0.`,
    );
  return Object.assign({}, ...records);
}
