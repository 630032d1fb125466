// All that the later layers may use of this one.

export { actorHas } from './authority.ts';
export { defineRole, removeRole } from './define-role.ts';
export { describeRules, describeTypes, requireSomeUse } from './reading/describe-types.ts';
export { type Asked, explainFor, requireExplainable } from './reading/explain-for.ts';
export { grantableOn, listSubjects } from './reading/grant-choices.ts';
export { listGrants } from './reading/list-grants.ts';
export { EVENTS, listHistory } from './reading/list-history.ts';
export { reachedRows, reachOf } from './reading/reach.ts';
export type { Directory, Reader } from './reading/reader.ts';
export { type RecordFilter, requireFilter } from './reading/records.ts';
export { requireSharer, type Target, targetNamed, typeNamed } from './reading/target.ts';
export { whoHasAccess } from './reading/who-has-access.ts';
export { LONGEST_REASON } from './recorded.ts';
export { revokeStored } from './revoke-stored.ts';
export { addGrants } from './write-grants.ts';
