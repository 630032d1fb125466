// All that the later layers may use of this one.

export { bounds } from './bounds.ts';
export { type Catalog, modelOf } from './catalog.ts';
export { storableText } from './columns/value-schema.ts';
export type { ResourceDescription, ResourceSummary } from './contract/description.ts';
export type { Operations } from './contract/operations.ts';
export type { OpenResource, Resource } from './contract/resource.ts';
export { inputSchemaOf } from './describe.ts';
export { type Gate, gateOf } from './gates.ts';
export { echo } from './input-errors.ts';
export { actionInput, inputs, rowId } from './inputs.ts';
export type { Model } from './model/model.ts';
export { titleOf } from './model/titles.ts';
export { labelOf } from './read/label.ts';
export { Query } from './read/query.ts';
