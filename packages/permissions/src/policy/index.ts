// All that the later layers may use of this one.

export { signedIn } from './actor-rules.ts';
export { inputsOf, inputsOfLeaf, ownColumnsOf } from './columns-read.ts';
export { matches } from './conditions.ts';
export { AmbitError, assertKnown, badField, type ErrorCode, PolicyError } from './errors.ts';
export type { KeyPart } from './key-parts.ts';
export { isTextColumn, itemPartOf, keyPartOf, spellsKey } from './key-parts.ts';
export { compositeId, type HasKey, idOfKey, keyOfId, type RowId } from './keys.ts';
export { assertColumnsOf, type Link, ownColumnsOfLink, sameColumns } from './links.ts';
export { inWords, isName, NAME_RULE } from './names.ts';
export {
  type ActionOf,
  assertAction,
  hasRows,
  type ObjectType,
  type PermissionOf,
  type PermissionSet,
  permissionSet,
  type RoleOf,
  type RowOf,
  type RowType,
} from './object-type.ts';
export { type Policy, policy } from './policy.ts';
export { buildProgram, checkPolicy, type Program } from './program.ts';
export { conferring, includedIn, type StoredRole } from './roles.ts';
export type { ListOperator, RequestComparison, SqlOperator } from './rules.ts';
export {
  type ActorTest,
  any,
  type Comparison,
  findsRows,
  type RequestFacts,
  type RowCondition,
  type Rule,
  variesByAsker,
} from './rules.ts';
export { foreignKeysOf, nameOfColumn, primaryKeyOf, propertyOf } from './table-keys.ts';
export { tablesBehind, tablesOf } from './tables-read.ts';
export { confersMembership, INSIDER, isTenantRole, permissionName, tenantTypeOf } from './tenants.ts';
export {
  ALWAYS,
  anyOf,
  type Cycle,
  leavesOf,
  NEVER,
  type Relation,
  reachableFrom,
  readsRequest,
  relationsOf,
  requestedBy,
  type Step,
  type StoredGrants,
  type Term,
  type TermOf,
  testsRequest,
  type Walk,
  withConditions,
} from './terms.ts';
export { columnsOfFlag, flagSql, USER_FLAGS, type UserFlag, type Users } from './users.ts';
export { isWall, leadsToTenant, leavingOpensNothing } from './walls.ts';
export { partsOf, type RuleInWords, relationWords, ruleSentence, ruleWords, termWords } from './words.ts';
