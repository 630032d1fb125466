export { formatValue, isEmpty, isNumeric, toInstant } from './format.ts';
export { FieldValue, LinkValue, RowLink, Value } from './value.tsx';
