// All that the later layers may use of this one.

export { Access, sessionOf, withinTenant } from './access.ts';
export { actorIsMember } from './active-tenant.ts';
export { readSnapshot, storedRoles } from './actor-snapshot.ts';
export type { WrittenRow } from './after.ts';
export { failedAfter } from './after.ts';
export { allowedOn } from './allowed.ts';
export { withAccess } from './ambient.ts';
export { type AccessOptions, type Ambit, settingsBehind } from './ambit.ts';
export { candidates } from './candidates.ts';
export { leavesOpen } from './ceiling.ts';
export { might, passes, requireRow } from './checks.ts';
export { compileCheck, compileCheckAtKey, compileRelationCheck } from './compile/check.ts';
export { ALL_GRANTS, type CompileContext, type Outlook, opposite } from './compile/context.ts';
export { subjectsQuery } from './compile/grant-subjects.ts';
export { compileActorTest, compileCondition, follow, leadsTo } from './compile/leaves.ts';
export { compareWithRequest, requestValueOf, takesList } from './compile/requested.ts';
export { type SqlRow, type StandIns, Statement } from './compile/statement.ts';
export { isCurrent, isOfTenantRole, scanGrants, scanHeldGrants } from './compile/stored-grants.ts';
export { isInTenant, tenantKeyOf } from './compile/tenant-key.ts';
export { compileWithoutRow } from './compile/without-row.ts';
export { denialOf, hasWordedDeny, refusalOn } from './denials.ts';
export type { GuardedColumns } from './explain/discretion.ts';
export { explain } from './explain/explain.ts';
export type { Explanation } from './explain/explanation.ts';
export { prefetchGrants } from './grant-prefetch.ts';
export { policyIndexes } from './indexes.ts';
export { type IndexNeed, type MissingIndex, missingIndexes } from './missing-indexes.ts';
export { planPage } from './page.ts';
export { eachUser, onePerson, VISITOR } from './people.ts';
export { planForWholeTable } from './planner.ts';
export { Question } from './question.ts';
export { forbidden, mayNot, notFound } from './refusals.ts';
export { hasId, isOneOfIds, keyText } from './row-keys.ts';
export { allowsRow } from './scope.ts';
export { type Actor, Session } from './session.ts';
export type { Settings } from './settings.ts';
export { linkHash } from './share-links.ts';
export {
  type Holders,
  isLinkSubject,
  type Subject,
  type SubjectColumns,
  subjectOf,
  typeOfUsers,
} from './subjects.ts';
export { tenantsOf } from './tenants.ts';
export { unrestricted } from './unrestricted.ts';
export { assertReferToUsers, type UserColumn, userColumnsInRules } from './user-columns.ts';
export { whoCanEach } from './who-can.ts';
export { wholeScope } from './whole-scope.ts';
