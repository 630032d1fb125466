import { type Column, isText, type Relation } from '../introspect/index.ts';
import { only } from './match-tables.ts';

export const isInteger = ({ type }: Column): boolean => /^int[248]$/.test(type.name);

/** The key by which guardian names a table's rows, if it is of a type whose text is also Ambit's id. */
export function keyOfTarget({ primaryKey, columns }: Relation): Column | undefined {
  const key = columns.find(({ name }) => name === only(primaryKey?.columns ?? []));
  return key && (isInteger(key) || key.type.name === 'uuid' || isText(key.type)) ? key : undefined;
}
