import type { Policy, Resource } from '@ambit/permissions';

type Exports<Module> = Module extends object ? Module[keyof Module] : never;

export interface Collected<Module> {
  policies: Policy[];
  resources: { [Each in Extract<Exports<Module>, Resource> as Each['name']]: Each };
}

/** The policies and the resources that these files export, under whatever names. */
export function collect<Module extends object>(modules: readonly Module[]): Collected<Module> {
  const exported: unknown[] = [...new Set(modules.flatMap((module) => Object.values(module)))];
  const resources = exported.filter(isResource).map((resource) => [resource.name, resource] as const);
  // Each resource lands under its own name, which `Object.fromEntries` cannot tell the compiler.
  return {
    policies: exported.filter(isPolicy),
    resources: Object.fromEntries(resources) as Collected<Module>['resources'],
  };
}

function isPolicy(value: unknown): value is Policy {
  return value instanceof Object && 'type' in value && 'rules' in value;
}

function isResource(value: unknown): value is Resource {
  return value instanceof Object && 'name' in value && 'declaration' in value;
}
