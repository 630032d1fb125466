import type { PgColumn } from 'drizzle-orm/pg-core';
import { elementOf, sqlTypeOf } from '../../drizzle/index.ts';
import { isSameType } from './same-type.ts';
import type { StoredColumn } from './stored-tables.ts';

/** How a table's column differs from its declaration. Each is the rest of a sentence that starts with its name. */
export function columnDifferences(column: PgColumn, stored: StoredColumn, isTable: boolean): string[] {
  const type = sqlTypeOf(column);
  const isRetyped = !stored.types.some((each) => isSameType(each, type));
  const [declaredValues, storedValues] = [elementOf(column).enumValues ?? [], stored.enumValues];
  const isComputed = column.generated !== undefined || column.generatedIdentity?.type === 'always';
  // Drizzle itself supplies the values of `$defaultFn` and `$onUpdate`.
  const countsOnDefault = column.hasDefault && !column.defaultFn && !column.onUpdateFn;
  const ofType = [
    isRetyped && `is ${stored.types[0]?.replaceAll('"', '')}, and is declared as ${type}`,
    !isRetyped &&
      storedValues &&
      declaredValues.length > 0 &&
      JSON.stringify([...storedValues].sort()) !== JSON.stringify([...declaredValues].sort()) &&
      `takes ${storedValues.join(', ')}, and is declared with ${declaredValues.join(', ')}`,
  ];
  // The catalog knows none of this about a view's columns.
  const ofValue = [
    column.notNull && !stored.notNull && 'may be null, and is declared as not null',
    !column.notNull && stored.notNull && !stored.hasDefault && 'may not be null, and is declared as nullable',
    countsOnDefault && !stored.hasDefault && 'has no default, and is declared with one',
    stored.computed && !isComputed && 'is generated, and is not declared so',
  ];
  return [...ofType, ...(isTable ? ofValue : [])].filter((difference) => typeof difference === 'string');
}
