import { getTableColumns, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { dimensionsOf, elementOf } from '../drizzle/index.ts';

/** A value's text in Postgres's standard formats and in UTC, whatever the connection's settings. */
export function standardText(value: SQLWrapper): SQL {
  return sql`ambit.as_text(${value})`;
}

const TIMES = /^Pg(Date|Timestamp|Interval)(String)?$/;
const FLOATS = /^Pg(Real|DoublePrecision)$/;

/** A column to select with Drizzle, which would misread a date in any style but ISO, and not say so. */
export function standardColumn<Column extends PgColumn>(column: Column): Column {
  const { columnType } = elementOf(column);
  const isFloat = FLOATS.test(columnType) && dimensionsOf(column) === 0;
  if (!TIMES.test(columnType) && !isFloat) return column;
  // In a select list it gives just what the column would.
  return standardText(column).mapWith(isFloat ? Number : column) as unknown as Column;
}

/** All of a table's columns, to select with Drizzle. */
export function standardColumns<Table extends PgTable>(table: Table): Table['_']['columns'] {
  const columns = Object.entries(getTableColumns(table));
  return Object.fromEntries(columns.map(([name, column]) => [name, standardColumn(column)]));
}
