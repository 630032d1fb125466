import type { PgColumn } from 'drizzle-orm/pg-core';
import { convertsValues, dataTypeOf, dimensionsOf, elementOf, sqlTypeOf } from '../../drizzle/index.ts';
import type { FieldKind } from '../contract/description.ts';

export interface ColumnType {
  kind: FieldKind;
  array: boolean;
  /** The column itself, or for an array the column of its elements. */
  element: PgColumn;
  /** What Drizzle makes of a value, or of an array's element: `number`, `bigint`, `date` and so on. */
  dataType: string;
  /** The numbers in the SQL type's parentheses: a length, or a precision and a scale. */
  modifiers: number[];
  /** The SQL type without them. */
  sqlType: string;
}

const kinds: Record<string, FieldKind> = {
  text: 'text',
  citext: 'text',
  varchar: 'text',
  char: 'text',
  smallint: 'integer',
  smallserial: 'integer',
  integer: 'integer',
  serial: 'integer',
  bigint: 'bigint',
  bigserial: 'bigint',
  numeric: 'numeric',
  real: 'float',
  'double precision': 'float',
  boolean: 'boolean',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  'timestamp with time zone': 'timestamptz',
  uuid: 'uuid',
  json: 'json',
  jsonb: 'json',
};

const literalTypes = /^(bytea|inet|cidr|macaddr8?|interval( [a-z ]+)?|timetz|time with time zone)$/;

export function columnType(column: PgColumn): ColumnType {
  const element = elementOf(column);
  const dimensions = dimensionsOf(column);
  const declared = dimensions > 1 ? sqlTypeOf(column) : element.getSQLType();
  const sqlType = declared.replace(/ ?\([\d, ]*\)/, '');
  const kind = literalTypes.test(sqlType) && dimensions === 0 ? 'literal' : kindOf(column, sqlType);
  const modifiers = /\(([\d, ]+)\)/.exec(declared)?.[1]?.split(',').map(Number) ?? [];
  return {
    kind,
    array: kind !== 'unknown' && dimensions > 0,
    element,
    dataType: dataTypeOf(element),
    modifiers,
    sqlType,
  };
}

function kindOf(column: PgColumn, sqlType: string): FieldKind {
  if (dimensionsOf(column) > 1) return 'unknown';
  const element = elementOf(column);
  if (element.enumValues?.length) return 'enum';
  const kind = kinds[sqlType] ?? 'unknown';
  if (element.columnType !== 'PgCustomColumn') return kind;
  // What a custom type makes of its values is its own affair, unless it leaves text as it is.
  return kind === 'text' && !convertsValues(element) ? 'text' : 'unknown';
}

export function isTemporal({ kind }: ColumnType): boolean {
  return kind === 'date' || kind === 'timestamp' || kind === 'timestamptz';
}

/** Its values are Postgres's own text for them, whatever Drizzle makes of the column. */
export function isPrinted({ kind }: Pick<ColumnType, 'kind'>): boolean {
  return kind === 'literal' || kind === 'unknown';
}

export function isSortable(type: ColumnType): boolean {
  return !type.array && type.kind !== 'json' && !isPrinted(type);
}

/** Whether a setting such as DateStyle, TimeZone or extra_float_digits may change how Postgres prints its values. */
export function printsBySettings({ kind }: Pick<ColumnType, 'kind'>): boolean {
  return ['date', 'timestamp', 'timestamptz', 'float', 'literal', 'unknown'].includes(kind);
}
