// All that the rest of the library may use of the gate. Start reading at gate.ts.
export type {
  Cause,
  ChangeSet,
  GrantChange,
  GrantRow,
  Permit,
  RowChange,
  TenantRoleRow,
} from './change/change.ts';
export { grantJson, type Image, imageColumns, keyedOn, selectImage, tablesOfRules } from './change/images.ts';
export { judge, requireNoWayUp, watchesDeletes } from './gate.ts';
export { sourcesOf } from './generated-columns.ts';
export { whatMayBeGiven } from './offers.ts';
export { hasRoleLimits, requireRoleLimits } from './role-limits.ts';
export { isOwnForeignKey, type RuleInputs, ruleInputsOf } from './rule-inputs.ts';
export { relationOrNever, ruleHolds } from './verdict/has.ts';
