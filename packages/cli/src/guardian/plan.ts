import type { ObjectType, Policy, Rule } from '@ambit/permissions';
import { displayName, idOfTable, type Relation } from '../introspect/index.ts';
import type { Source } from './django-tables.ts';
import { only } from './match-tables.ts';
import { actionOf, type Model, type Permission } from './models.ts';
import type { Site } from './site.ts';
import { keyOfTarget } from './target-key.ts';

/**
 * The run-time role under which a permission is copied, such as `django.change`. Apart from the action itself,
 * it shows where a grant came from, and lets the same person be granted that action in Ambit for good.
 */
export interface Role {
  name: string;
  includes: string[];
  permissionId: number;
}

export const ROLE_PREFIX = 'django.';

/** The rows of one source that are about one model. */
export interface Batch {
  source: Source;
  model: Model;
  table: Relation;
  type: ObjectType;
  roles: Role[];
  rows: number;
}

export interface Plan {
  batches: Batch[];
  /** How many of Django's rows are not carried over, by the reason. */
  leftOut: Map<string, number>;
  /** The names of the types whose holders stand for a group's members, and for visitors. */
  groupType: string | undefined;
  anonymousType: string | undefined;
}

export function planCopies(site: Site, policies: readonly Policy[]): Plan {
  const policiesOf = (table: Relation): Policy[] =>
    policies.filter(({ type }) => type.table && idOfTable(type.table) === table.id);
  const withGroup = (table: Relation, group: string): string | undefined =>
    policiesOf(table).find(({ type }) => type.groups.includes(group))?.type.name;
  const plan: Plan = {
    batches: [],
    leftOut: new Map(),
    groupType: withGroup(site.django.groups, 'member'),
    anonymousType: withGroup(site.django.users, 'visitor'),
  };

  for (const [source, counts] of site.counts) {
    for (const model of site.models) {
      const table = site.tables.get(model);
      const policy = table && policiesOf(table).find(({ type }) => type.name !== plan.anonymousType);
      const roles: Role[] = [];
      let rows = 0;
      for (const permission of model.permissions) {
        const count = counts.get(permission.id);
        if (!count) continue;
        const role =
          obstacleTo(site, plan, source, model, policy) ??
          (policy && roleOf(site, model, permission, policy));
        if (typeof role === 'string') plan.leftOut.set(role, (plan.leftOut.get(role) ?? 0) + count);
        else if (role) {
          roles.push(role);
          rows += count;
        }
      }
      if (table && policy && rows > 0)
        plan.batches.push({ source, model, table, type: policy.type, roles, rows });
    }
  }
  return plan;
}

function obstacleTo(
  site: Site,
  plan: Plan,
  source: Source,
  model: Model,
  policy: Policy | undefined,
): string | undefined {
  const table = site.tables.get(model);
  if (!table) return `${model.label} is a proxy, or gone, or its table was not found`;
  if (!policy) return `${model.label} has no resource`;
  if (source.to === 'group' && !plan.groupType)
    return `the type of ${displayName(site.django.groups)} has no "member" among its groups`;
  if (source.on === 'model') return undefined;
  if (sourceInUse(site, source, table) !== source)
    return `guardian reads those of ${model.label} from another table than ${displayName(source.relation)}`;
  const key = keyOfTarget(table);
  if (!key || only([...policy.type.key])?.name !== key.name)
    return `the key of ${model.label} is not one integer, uuid or text column`;
  return undefined;
}

/** Guardian reads one table for each model: a direct one, else the generic one of the site's own, else its own. */
function sourceInUse({ django }: Site, { to }: Source, table: Relation): Source | undefined {
  const sources = django.sources.filter((source) => source.to === to);
  const direct = sources.filter(({ on }) => typeof on !== 'string' && on.target === table.id);
  const generic = sources.filter(({ on }) => on === 'generic');
  const custom = generic.filter(({ relation }) => !relation.name.startsWith('guardian_'));
  return only([direct, custom, generic].find((kind) => kind.length > 0) ?? []);
}

function roleOf(site: Site, model: Model, permission: Permission, { type, rules }: Policy): Role | string {
  const name = `${model.app}.${permission.codename}`;
  const action = actionOf(model, permission);
  if (!action) return `"${name}" cannot be the name of an action`;
  const isUsers = site.tables.get(model) === site.django.users;
  if (isUsers && action !== 'view') return `${name} is about accounts, which stay Django's to manage`;
  if (!readsGrants(rules.get(action)?.allow))
    return `${name} needs "${action}: granted" in the policy of ${type.name}`;
  const includes = action === 'view' && type.actions.includes('list') ? ['view', 'list'] : [action];
  const verb = { create: 'add', update: 'change' }[action] ?? action;
  return { name: `${ROLE_PREFIX}${verb}`, includes, permissionId: permission.id };
}

function readsGrants(rule: Rule<string> | undefined): boolean {
  return rule?.kind === 'granted' || (rule !== undefined && 'rules' in rule && rule.rules.some(readsGrants));
}
