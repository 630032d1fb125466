import type { PgTable } from 'drizzle-orm/pg-core';
import { assertKnown, PolicyError } from './errors.ts';
import {
  type ActionOf,
  assertAction,
  type ObjectType,
  type PermissionOf,
  permissionNames,
  type RoleOf,
} from './object-type.ts';
import { checkPolicy } from './program.ts';
import type { Rule } from './rules.ts';

/** A rule that may read the rows of this type. */
type RuleFor<Type extends ObjectType> = Rule<
  Type['table'] extends PgTable ? Type['table']['_']['name'] : never
>;

export interface RuleHelpers<Action extends string, Role extends string = never> {
  /** Holds for whoever was granted this action, or has a role that includes it. */
  granted: Rule;
  /** Holds for whoever may do another action to the same row. */
  can(action: Action): Rule;
  /** Holds for whoever has a role on the same row. */
  holds(role: Role): Rule;
}

/** Rules, each perhaps with the words in which it refuses. */
type Refusing<Each> =
  Each | { rule: Each; message: string } | readonly (Each | { rule: Each; message: string })[];

interface ActionRules<Each> {
  allow: Each;
  /** Any one of these beats every allow. */
  deny?: Refusing<Each>;
  /** All of these must hold of the row as a write that requires this action leaves it. */
  after?: Refusing<Each>;
}

type RulesOf<Type extends ObjectType> = {
  [Action in ActionOf<Type>]?: RuleFor<Type> | ActionRules<RuleFor<Type>>;
} & { [Role in RoleOf<Type>]?: RuleFor<Type> };

/** Refuses a misspelt key, which TypeScript lets through in what a callback returns. */
type Exact<Given, Known extends string> = {
  [Key in Exclude<keyof Given & string, Known>]: `"${Key}" is not an action or role of this type`;
};

type Group = readonly [type: ObjectType, permission: string];

export interface PolicyOptions<Type extends ObjectType> {
  /**
   * Narrows the groups whose grants count for an action or role; by default all do. Needed where a deny
   * would otherwise depend on its own outcome.
   *
   * @example { groups: { banned: [], viewer: [[team, 'member']] } }
   */
  groups?: { [Name in PermissionOf<Type>]?: readonly Group[] };
  /** The actions that a tenant's walls leave to their own rules, such as accepting an invitation. */
  openToOutsiders?: readonly ActionOf<Type>[];
}

export interface Refusal {
  rule: Rule<string>;
  message?: string | undefined;
}

export interface Rules {
  allow: Rule<string>;
  deny?: readonly Refusal[];
  after?: readonly Refusal[];
}

export interface Policy<Type extends ObjectType = ObjectType> {
  readonly type: Type;
  readonly rules: ReadonlyMap<string, Rules>;
  readonly groups: ReadonlyMap<string, readonly Group[] | undefined>;
  readonly openToOutsiders: readonly string[];
}

/**
 * Says who may do each action. An action with no rule is denied. A rule under a role's name says who
 * holds that role besides its holders and grantees.
 *
 * @example
 * policy(ticket, ({ granted, can }) => ({
 *   view: any(granted, via(tickets.siteId, site, 'view')),
 *   update: { allow: all(can('view'), staff), deny: where(tickets.locked) },
 * }));
 */
export function policy<Type extends ObjectType, const Given extends RulesOf<Type>>(
  type: Type,
  define: (helpers: RuleHelpers<ActionOf<Type>, RoleOf<Type>>) => Given & Exact<Given, PermissionOf<Type>>,
  options: PolicyOptions<Type> = {},
): Policy<Type> {
  const given: Record<string, unknown> = define({
    granted: { kind: 'granted' },
    can(action) {
      assertAction(type, action);
      return { kind: 'same', permission: action };
    },
    holds(role) {
      assertKnown(`${type.name} has no role`, role, Object.keys(type.roles));
      return { kind: 'same', permission: role };
    },
  });
  const groups = new Map(Object.entries<readonly Group[] | undefined>(options.groups ?? {}));
  for (const name of [...Object.keys(given), ...groups.keys()]) {
    assertKnown(`The policy of ${type.name} names the unknown`, name, permissionNames(type));
  }
  const rules = new Map(Object.entries(given).map(([name, rule]) => [name, rulesOf(type, name, rule)]));
  const { openToOutsiders = [] } = options;
  for (const action of openToOutsiders) assertAction(type, action);
  const defined = { type, rules, groups, openToOutsiders };
  checkPolicy(defined);
  return defined;
}

function rulesOf(type: ObjectType, name: string, given: unknown): Rules {
  if (isRule(given)) return { allow: given };
  const place = `${type.name}.${name}`;
  const { allow, ...rest } = Object(given);
  const parts = Object.keys(rest);
  // A misspelt or undefined deny must not pass for none.
  const isWellFormed = parts.every((part) => (part === 'deny' || part === 'after') && rest[part]);
  if (!isRule(allow) || !isWellFormed || !type.actions.includes(name))
    throw new PolicyError(`${place} is not a rule. Give a rule, or for an action { allow, deny, after }.`);
  if (rest.after && (!type.table || type.reads.includes(name) || name === 'delete' || name === 'share'))
    throw new PolicyError(`${place} writes no row, so it cannot have an "after". Use "deny".`);
  const refusals = (part: string): Refusal[] =>
    [rest[part] ?? []].flat().map((each) => refusalOf(place, part, each));
  return { allow, deny: refusals('deny'), after: refusals('after') };
}

function refusalOf(place: string, part: string, given: unknown): Refusal {
  if (isRule(given)) return { rule: given };
  const { rule, message } = Object(given);
  if (isRule(rule) && typeof message === 'string' && message.trim()) return { rule, message };
  throw new PolicyError(
    `${place}: "${part}" is not a rule. Give a rule, { rule, message }, or a list of those.`,
  );
}

function isRule(value: unknown): value is Rule<string> {
  return typeof value === 'object' && value !== null && 'kind' in value;
}
