import type { PgColumn } from 'drizzle-orm/pg-core';
import { assertKnown, PolicyError } from './errors.ts';
import { keyOfId } from './keys.ts';
import { assertColumnsOf, resolveLink } from './links.ts';
import { hasRows, type ObjectType, permissionNames, type RowType } from './object-type.ts';
import type { Policy } from './policy.ts';
import { conferring, type Roles } from './roles.ts';
import type { Rule } from './rules.ts';
import { confersMembership } from './tenants.ts';
import { anyOf, NEVER, type Relation, type Term } from './terms.ts';
import type { Users } from './users.ts';
import { wallOf } from './walls.ts';

export interface Surroundings {
  roles: Roles;
  /** Every relation whose holders can be granted to. */
  groups: readonly Relation[];
  /** Unknown while a policy is checked by itself. */
  users: Users | undefined;
  relation(place: string, type: ObjectType, name: string): Relation;
  insider(place: string, type: ObjectType): Relation;
  /** Whether any type allows share links. */
  hasShareLinks: boolean;
}

/** Turns the rules of one action or role into terms, and refuses whatever in them cannot be right. */
export function lower(policy: Policy, name: string, around: Surroundings): Pick<Relation, 'term' | 'after'> {
  const { type } = policy;
  const place = `${type.name}.${name}`;

  function rowType(): RowType {
    if (hasRows(type)) return type;
    throw new PolicyError(`${place}: ${type.name} has no rows, so its rules cannot read columns or links.`);
  }

  function relation(other: ObjectType, permission: string): Relation {
    assertKnown(`${place}: ${other.name} has no action or role`, permission, permissionNames(other));
    return around.relation(place, other, permission);
  }

  function checkActorColumn(column: PgColumn): void {
    if (around.users) assertColumnsOf(place, [column], around.users.table);
  }

  function groups(): readonly Relation[] {
    // A tenant's groups are behind its walls, so none of them can be what lets a person in.
    if (confersMembership(type, name)) return [];
    const narrowed = policy.groups.get(name)?.map(([other, permission]) => {
      assertKnown(`${place}: the "groups" of ${other.name} do not include`, permission, other.groups);
      return relation(other, permission);
    });
    return narrowed ?? around.groups;
  }

  function holders(permissions: readonly string[]): Term[] {
    const { users } = around;
    if (!users) return [];
    const target = { table: users.table, key: [users.key] };
    return type.holders
      .filter(({ role }) => permissions.includes(role))
      .map(({ role, link }) => ({
        kind: 'holder',
        role,
        source: link,
        link: resolveLink(`${type.name}, holders of ${role}`, link, rowType(), target),
      }));
  }

  function granted(): Term {
    const permissions = conferring(around.roles, name);
    const rolesWithRules = permissions.filter((role) => role !== name && policy.rules.has(role));
    return anyOf([
      ...holders(permissions),
      { kind: 'stored', type, permissions, groups: groups() },
      ...rolesWithRules.map((role): Term => ({ kind: 'same', relation: relation(type, role) })),
    ]);
  }

  function term(rule: Rule<string>): Term {
    switch (rule?.kind) {
      case 'any':
        return anyOf(rule.rules.map(term));
      case 'all':
        return { kind: 'all', terms: rule.rules.map(term) };
      case 'not':
        return { kind: 'not', term: term(rule.rule) };
      case 'granted':
        return granted();
      case 'same':
        return { kind: 'same', relation: relation(type, rule.permission) };
      case 'via': {
        if (!rule.type || !hasRows(rule.type)) {
          throw new PolicyError(
            `${place}: via() needs an object type with a table, declared before this policy.`,
          );
        }
        const link = resolveLink(place, rule.link, rowType(), rule.type);
        return { kind: 'via', link, relation: relation(rule.type, rule.permission) };
      }
      case 'on': {
        const key = hasRows(rule.type) ? rule.id !== undefined && keyOfId(rule.type, rule.id) : '';
        if (typeof key !== 'string')
          throw new PolicyError(`${place}: ${rule.id} is no id of ${rule.type.name}.`);
        return { kind: 'on', key, relation: relation(rule.type, rule.permission) };
      }
      case 'first':
        assertColumnsOf(
          place,
          rule.order.map(([column]) => column),
          rowType().table,
        );
        return { kind: 'first', count: rule.count, order: rule.order, term: term(rule.rule) };
      case 'compare':
      case 'matches':
        assertColumnsOf(place, rule.columns, rowType().table);
        if (rule.kind === 'compare' && 'actorColumn' in rule.comparison)
          checkActorColumn(rule.comparison.actorColumn);
        return rule;
      case 'attribute':
        checkActorColumn(rule.column);
        return rule;
      case 'constant':
      case 'signedIn':
      case 'staff':
      case 'user':
      case 'request':
        return rule;
      default:
        throw notARule(place, rule);
    }
  }

  const rules = policy.rules.get(name);
  if (!type.actions.includes(name))
    return { term: anyOf([granted(), ...(rules ? [term(rules.allow)] : [])]) };
  if (!rules) return { term: NEVER };
  const { allow, deny = [], after = [] } = rules;
  const denies = deny.map(
    ({ rule, message }): Term => ({ kind: 'not', term: term(rule), deny: true, message }),
  );
  const whole = allOf([term(allow), ...denies, ...[wallOf(policy, name, around) ?? []].flat()]);
  if (after.length === 0) return { term: whole };

  const parts = after.map(({ rule, message }) => ({ term: term(rule), message }));
  const own = { id: `${type.name}#${name} after`, type, name: `${name} after` };
  return {
    term: whole,
    after: { relation: { ...own, term: allOf(parts.map((part) => part.term)), isAfter: true }, parts },
  };
}

function allOf(terms: readonly Term[]): Term {
  return terms.length === 1 && terms[0] ? terms[0] : { kind: 'all', terms };
}

function notARule(place: string, given: unknown): PolicyError {
  const isLink = typeof given === 'object' && given !== null && 'kind' in given && given.kind === 'through';
  return new PolicyError(
    isLink
      ? `${place}: through() is a link, not a rule. Give it to via(), or to the type's holders.`
      : `${place}: ${String(given)} is not a rule. Build rules with any, all, where, via and so on.`,
  );
}
