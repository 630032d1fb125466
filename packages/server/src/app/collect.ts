import type { Policy, Resource } from '@ambit/permissions';

type Exports<Module> = Module extends object ? Module[keyof Module] : never;

/** The resources that these modules export, each under its own name. */
export type ResourcesIn<Module> = { [Each in Extract<Exports<Module>, Resource> as Each['name']]: Each };

interface Collected {
  policies: Policy[];
  resources: Record<string, Resource>;
}

/** The policies and the resources that these files export, under whatever names. */
export function collect(modules: readonly object[] = []): Collected {
  const exported: unknown[] = [...new Set(modules.flatMap((module) => Object.values(module)))];
  const resources = exported.filter(isResource).map((resource) => [resource.name, resource]);
  return { policies: exported.filter(isPolicy), resources: Object.fromEntries(resources) };
}

function isPolicy(value: unknown): value is Policy {
  return value instanceof Object && 'type' in value && 'rules' in value;
}

function isResource(value: unknown): value is Resource {
  return value instanceof Object && 'name' in value && 'declaration' in value;
}
