// All that the later layers may use of this one.

export {
  type BuiltQuery,
  buildQuery,
  columnName,
  type Database,
  queryRows,
  runQuery,
  statementName,
  tableName,
  withoutJit,
} from './database.ts';
export { type Failure, failureOf } from './database-failure.ts';
export { findsBy, indexesOf, ordersBy, searchesIn, type TableIndexes, trigramSchema } from './indexes.ts';
export { readKeyGraph } from './key-graph.ts';
export {
  arrayText,
  decodeKey,
  encodeKey,
  isDecodableKey,
  keyInArray,
  keyInQuery,
  keyInSet,
  keyIs,
  keyItem,
  sameKey,
} from './key-sql.ts';
export { asKeyValue, type ColumnValue, type LinkKey, linkKey, sameKeyValue } from './link-sql.ts';
export { applyMigrations } from './migrate.ts';
export { ownName, reserveNames, reserveStoredNames } from './own-names.ts';
export { neverCached, uncached } from './query-cache.ts';
export { standardColumn, standardColumns, standardText } from './standard-text.ts';
export { grants, history, LINK, PUBLIC, roles, SIGNED_IN, tenantRoles, USER } from './tables.ts';
export { asConflict, assertReadCommitted, readCommitted } from './transaction.ts';
export type { Followed } from './trigger-definitions.ts';
export { attachedTriggers, attachTriggers, detachTriggers } from './triggers.ts';
