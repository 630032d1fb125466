export { exactValue, formatValue, isEmpty, isNumeric, toInstant } from './format.ts';
export { indentedJson, mustGoAsText, textOfJson } from './json.ts';
export { FieldValue, LinkValue, RowLink, Value } from './value.tsx';
