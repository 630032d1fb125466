import { assertKnown, PolicyError } from './errors.ts';
import { assertName } from './names.ts';
import type { ObjectType } from './object-type.ts';
import { assertAction, permissionNames } from './object-type.ts';

/** Finds a developer's mistakes as a type is declared. */
export function checked<Type extends ObjectType>(type: Type): Type {
  assertName('a type', type.name);
  const names = permissionNames(type);
  for (const [index, name] of names.entries()) {
    assertName(`an action or role of ${type.name}`, name);
    if (names.indexOf(name) !== index) {
      throw new PolicyError(
        `${type.name}: "${name}" is declared twice. Each action and role needs its own name.`,
      );
    }
  }
  for (const [role, included] of Object.entries(type.roles)) {
    for (const name of included)
      assertKnown(`${type.name}: the role "${role}" includes the unknown`, name, names);
  }
  for (const { role } of type.holders) {
    assertKnown(`${type.name}: "holders" names the unknown role`, role, Object.keys(type.roles));
  }
  for (const name of type.groups) assertKnown(`${type.name}: "groups" names the unknown`, name, names);
  for (const name of type.reads) assertAction(type, name);
  for (const { role, min } of type.limits) {
    assertKnown(`${type.name}: "limits" names the unknown role`, role, Object.keys(type.roles));
    if (!Number.isSafeInteger(min) || min < 1)
      throw new PolicyError(`${type.name}: a limit's "min" cannot be ${min}.`);
  }
  if (type.public && !type.signedIn)
    throw new PolicyError(
      `${type.name}: the public includes everyone who is signed in. Drop "public" or "signedIn".`,
    );
  checkTenancy(type);
  return type;
}

function checkTenancy({ name, asTenant, tenant, roles, key }: ObjectType): void {
  if (!asTenant) return;
  if (tenant)
    throw new PolicyError(`${name}: a tenant cannot be inside another. Drop "asTenant" or "tenant".`);
  assertKnown(`${name}: "asTenant" names the unknown role`, asTenant.members, Object.keys(roles));
  if (asTenant.active === undefined) return;
  assertName('a value of the request', asTenant.active);
  if (key.length > 1) throw new PolicyError(`${name}: "active" needs a key of one column.`);
}
