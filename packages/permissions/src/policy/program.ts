import { markCycles } from './cycles.ts';
import { assertKnown, PolicyError } from './errors.ts';
import { lower } from './lower.ts';
import { type ObjectType, permissionNames } from './object-type.ts';
import type { Policy } from './policy.ts';
import { type Roles, rolesOf, type StoredRole } from './roles.ts';
import { INSIDER, tenantTypeOf } from './tenants.ts';
import { leavesOf, NEVER, type Relation, readsRequest } from './terms.ts';
import type { Users } from './users.ts';
import { assertDeniesBindOutsiders, insiderTerm } from './walls.ts';

/** All policies and run-time roles, linked into one graph of relations. It knows nothing of any actor. */
export interface Program {
  readonly types: ReadonlyMap<string, ObjectType>;
  readonly relations: readonly Relation[];
  /** The relations whose holders can be the subject of a grant. */
  readonly groups: readonly Relation[];
  /** The types on which, or to whose rows' holders, a stored grant could count. */
  readonly granted: readonly ObjectType[];
  /** Whether any rule tests the request. */
  readonly readsRequest: boolean;
  /** Whether being in some group depends on the request. */
  readonly groupsReadRequest: boolean;
  assertType(type: ObjectType): void;
  roles(type: ObjectType): Roles;
  relation(type: ObjectType, name: string): Relation;
  /** A relation of a policy that is not part of the program, and that nothing in it depends on. */
  outside(policy: Policy, name: string): Relation;
}

const unlinked = (type: ObjectType, name: string): Relation => ({
  id: `${type.name}#${name}`,
  type,
  name,
  term: NEVER,
});

export function buildProgram(
  policies: readonly Policy[],
  users: Users,
  stored: readonly StoredRole[],
): Program {
  return link(policies, users, stored, (place, type) => {
    throw new PolicyError(
      `${place} uses ${type.name}, which has no policy. Add its policy to createAmbit().`,
    );
  });
}

/** Checks what can be checked of one policy before the others are known. */
export function checkPolicy(policy: Policy): Program {
  return link([policy], undefined, [], (_place, type, name) => unlinked(type, name));
}

function link(
  policies: readonly Policy[],
  users: Users | undefined,
  stored: readonly StoredRole[],
  elsewhere: (place: string, type: ObjectType, name: string) => Relation,
): Program {
  const types = new Map<string, ObjectType>();
  const declared = new Map<ObjectType, { roles: Roles; relations: Map<string, Relation> }>();
  for (const { type } of policies) {
    if (types.has(type.name))
      throw new PolicyError(`Two policies are for a type named "${type.name}". Keep one.`);
    types.set(type.name, type);
    const relations = new Map(permissionNames(type).map((name) => [name, unlinked(type, name)]));
    // A run-time role whose name the code has since given to an action must not lend that action anything.
    const roles = rolesOf(
      type,
      stored.filter(({ name }) => !type.actions.includes(name)),
    );
    declared.set(type, { roles, relations });
  }

  function relation(place: string, type: ObjectType, name: string): Relation {
    assertKnown(`${type.name} has no action or role`, name, permissionNames(type));
    return declared.get(type)?.relations.get(name) ?? elsewhere(place, type, name);
  }
  const roles = (type: ObjectType): Roles => declared.get(type)?.roles ?? new Map();
  const groups = policies.flatMap(({ type }) => type.groups.map((name) => relation(type.name, type, name)));

  const withTenants = [...types.values()].filter(tenantTypeOf);
  const insiders = new Map(withTenants.map((type) => [type, unlinked(type, INSIDER)]));
  const around = {
    groups,
    users,
    relation,
    insider: (place: string, type: ObjectType) => insiders.get(type) ?? elsewhere(place, type, INSIDER),
    hasShareLinks: withTenants.some(({ shareLinks }) => shareLinks),
  };

  for (const [type, insider] of insiders) insider.term = insiderTerm(type, { ...around, roles: roles(type) });
  for (const policy of policies) {
    const own = { ...around, roles: roles(policy.type) };
    for (const name of permissionNames(policy.type))
      Object.assign(relation(name, policy.type, name), lower(policy, name, own));
  }
  const named = [...declared.values()].flatMap((each) => [...each.relations.values()]);
  const relations = [...named, ...insiders.values(), ...named.flatMap(({ after }) => after?.relation ?? [])];
  markCycles(relations);
  assertDeniesBindOutsiders(relations);
  const leaves = relations.flatMap(({ term }) => leavesOf(term).map(({ leaf }) => leaf));
  const granted = [...types.values()].filter(
    (type) => type.groups.length > 0 || leaves.some((leaf) => leaf.kind === 'stored' && leaf.type === type),
  );
  const assertType = (type: ObjectType): void => {
    if (!declared.has(type)) elsewhere('This call', type, '');
  };
  const outside = (policy: Policy, name: string): Relation => ({
    ...unlinked(policy.type, name),
    ...lower(policy, name, { ...around, roles: new Map() }),
  });
  return {
    types,
    relations,
    groups,
    outside,
    granted,
    readsRequest: readsRequest(relations),
    groupsReadRequest: readsRequest(groups),
    assertType,
    roles,
    relation: (type, name) => relation('This call', type, name),
  };
}
