// All that the later layers may use of this one.

export { addLink } from './add-link.ts';
export { actorHas } from './authority.ts';
export { defineRole, removeRole } from './define-role.ts';
export { describeRules, describeTypes, requireSomeUse } from './reading/describe-types.ts';
export { type Asked, explainFor, requireExplainable } from './reading/explain-for.ts';
export { grantableOn } from './reading/grant-choices.ts';
export { listGrants } from './reading/list-grants.ts';
export { EVENTS, listHistory } from './reading/list-history.ts';
export { listSubjects } from './reading/list-subjects.ts';
export { listOwnTenants, type OwnTenants, type TenantQuery } from './reading/own-tenants.ts';
export { reachedRows, reachOf } from './reading/reach.ts';
export type { Directory, Reader } from './reading/reader.ts';
export { type RecordFilter, requireFilter } from './reading/records.ts';
export { requireSharer, type Target, targetNamed, typeNamed } from './reading/target.ts';
export { listTenantRoles } from './reading/tenant-roles.ts';
export { whoHasAccess } from './reading/who-has-access.ts';
export { LONGEST_REASON, recorded } from './recorded.ts';
export { revokeStored } from './revoke-stored.ts';
export { addGrants } from './write-grants.ts';
