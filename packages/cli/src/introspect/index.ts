// All that the later layers may use of this one.

export { assertIdentifiesRows } from './check-key.ts';
export { isText } from './column-source.ts';
export { idOfTable, takenProperties } from './declared-tables.ts';
export { exposedSecrets } from './exposed-secrets.ts';
export { formatted } from './generated-files.ts';
export { keeperOf } from './habits/bookkeeping.ts';
export { withSamples } from './habits/samples.ts';
export { secretsInKey } from './habits/secrets.ts';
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
export { type GeneratedFile, generatedFiles, removeOrphanedFiles, renewable } from './resource-files.ts';
export { type NewResource, resourceSource, type Writer } from './resource-source.ts';
export { obstacleTo, relationsNamed, withKey } from './select.ts';
export { Imports, objectOf, quote, template } from './source.ts';
export { summaryOf } from './summary.ts';
export { type Declaration, propertyOf, type Tables } from './table.ts';
export { servedBy, writeResources } from './write-resources.ts';
export { writeTables } from './write-tables.ts';
