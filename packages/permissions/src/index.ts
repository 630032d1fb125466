export type { Access } from './engine/access.ts';
export { currentAccess, withAccess } from './engine/ambient.ts';
export { type Ambit, createAmbit } from './engine/ambit.ts';
export type { Explanation } from './engine/explain/explanation.ts';
export type { Actor } from './engine/session.ts';
export { holders, type Subject } from './engine/subjects.ts';
export { unrestricted } from './engine/unrestricted.ts';
export { defineRole, removeRole } from './grants/define-role.ts';
export { everyRow, grant, revoke, shareByLink } from './grants/grant.ts';
export {
  anonymous,
  everyone,
  fromAddress,
  isUser,
  onRequest,
  signedIn,
  staff,
} from './policy/actor-rules.ts';
export { actorWhere, matches, where } from './policy/conditions.ts';
export { AmbitError, badField, PolicyError } from './policy/errors.ts';
export { compositeId, type RowId } from './policy/keys.ts';
export { through } from './policy/links.ts';
export { type ActionOf, type ObjectType, objectType, permissionSet } from './policy/object-type.ts';
export { actor, now, requested } from './policy/operands.ts';
export { type Policy, policy, type RuleHelpers } from './policy/policy.ts';
export { all, any, canOn, first, not, type RequestFacts, type Rule, via, xor } from './policy/rules.ts';
export { type Catalog, createCatalog } from './resources/catalog.ts';
export { exactJson, sameJson } from './resources/columns/json-text.ts';
export type { Guard } from './resources/contract/config.ts';
export type {
  ActionDescription,
  ChildCount,
  ChildDescription,
  FieldDescription,
  FieldKind,
  LinkDescription,
  ResourceDescription,
  ResourceSummary,
} from './resources/contract/description.ts';
export type { Condition, Filter, Operator, Sort } from './resources/contract/filter.ts';
export type { Change, OpenResource, Resource, WriteListener } from './resources/contract/resource.ts';
export type { HistoryEntry, LinkedRow, Option, Row } from './resources/contract/rows.ts';
export { schemaDifferences } from './resources/differences/differences.ts';
export type { SchemaDifference } from './resources/differences/table-differences.ts';
export { newId } from './resources/new-id.ts';
export { resource } from './resources/resource.ts';
export { verifyResources } from './resources/verify.ts';
export type { Database } from './schema/database.ts';
