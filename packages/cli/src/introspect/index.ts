// All that the later layers may use of this one.

export { assertIdentifiesRows } from './check-key.ts';
export { isText } from './column-source.ts';
export { idOfTable, takenProperties } from './declared-tables.ts';
export { formatted, isUnedited, sealed } from './generated-files.ts';
export { type Join, joinsThrough } from './join-tables.ts';
export { labelColumns } from './labels.ts';
export { camelCase, capitalize, Names, wordsOf } from './names.ts';
export { readRelations } from './read-relations.ts';
export {
  type Column,
  displayName,
  type ForeignKey,
  keyOf,
  type Relation,
  referenceFrom,
} from './relation.ts';
export { type NewResource, resourceSource, type Writer } from './resource-source.ts';
export { obstacleTo, relationsNamed, withKey } from './select.ts';
export { Imports, objectOf, quote, template } from './source.ts';
export { summaryOf } from './summary.ts';
export { type Declaration, propertyOf, type Tables } from './table.ts';
export { fileOf, planResources, type Served, servedBy, writeResources } from './write-resources.ts';
export { writeTables } from './write-tables.ts';
