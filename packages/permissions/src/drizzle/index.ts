// All that differs between Drizzle 0.44 or 0.45, and 1.0. The rest of the library uses only what they share.

import { type Query, SQL, type SQLChunk, StringChunk } from 'drizzle-orm';
import type * as pgCore from 'drizzle-orm/pg-core';
import type { PgColumn, PgDialect, PgQueryResultHKT } from 'drizzle-orm/pg-core';

/** A Drizzle database or transaction, on postgres.js or node-postgres. */
// 1.0 moved transactions to a subclass, which cannot be imported by name, since 0.x lacks it.
export type Database = typeof pgCore extends { PgAsyncDatabase: { prototype: infer Async } }
  ? Async
  : // biome-ignore lint/suspicious/noExplicitAny: the app's relational schema is of no concern here
    pgCore.PgDatabase<PgQueryResultHKT, any, any>;

/** Drizzle leaves the dialect out of its types. */
export function dialectOf(db: Database): PgDialect {
  return Reflect.get(db, 'dialect');
}

/** 0.x applies the app's `casing` setting in the dialect, and 1.0 when the table is declared. */
function casingOf(dialect: PgDialect): { getColumnCasing(column: PgColumn): string } | undefined {
  return Reflect.get(dialect, 'casing');
}

/** A column's name in the database. */
export function nameIn(dialect: PgDialect, column: PgColumn): string {
  return casingOf(dialect)?.getColumnCasing(column) ?? column.name;
}

/** Runs a query as it is, and gives the driver's own result. With a name, it is a prepared statement. */
export function execute(
  db: Database,
  query: Query,
  name: string | undefined,
  values: Record<string, unknown> | undefined,
): Promise<unknown> {
  const { session } = db._;
  const options = casingOf(dialectOf(db)) ? [undefined, name, false] : ['raw', name ?? false];
  return Reflect.apply(session.prepareQuery, session, [query, ...options]).execute(values);
}

/** 0.x keeps a piece of SQL text as a list, and 1.0 as one string. */
export function textOf(chunk: StringChunk): string {
  const value: string | string[] = chunk.value;
  return Array.isArray(value) ? value.join('') : value;
}

/** The same SQL with no nesting, and its text joined. 0.x takes ten times longer over each piece than this does. */
export function flattened(query: SQL): SQL {
  if (inlinesParameters(query)) return query;
  const chunks: SQLChunk[] = [];
  let text = '';
  const add = (chunk: SQLChunk): void => {
    if (chunk instanceof StringChunk) text += textOf(chunk);
    else if (chunk instanceof SQL && !inlinesParameters(chunk)) chunk.queryChunks.forEach(add);
    else if (Array.isArray(chunk)) addList(chunk);
    else {
      chunks.push(new StringChunk(text), chunk);
      text = '';
    }
  };
  const addList = (items: readonly SQLChunk[]): void => {
    text += '(';
    for (const [index, item] of items.entries()) {
      if (index > 0) text += ', ';
      add(item);
    }
    text += ')';
  };
  add(query);
  return new SQL([...chunks, new StringChunk(text)]);
}

function inlinesParameters(query: SQL): boolean {
  return Reflect.get(query, 'shouldInlineParams') === true;
}

/** 0.x wraps the column of an array's elements in another. 1.0 has one column, and counts its dimensions. */
function baseOf(column: PgColumn): PgColumn | undefined {
  return Reflect.get(column, 'baseColumn');
}

/** 0 for a column that is no array. */
export function dimensionsOf(column: PgColumn): number {
  const base = baseOf(column);
  if (base) return 1 + dimensionsOf(base);
  // In 0.x the only columns with this property are vectors, where it is their length.
  return 'codec' in column ? Number(Reflect.get(column, 'dimensions')) : 0;
}

/** The column that describes an array's elements, or any other column itself. */
export function elementOf(column: PgColumn): PgColumn {
  const base = baseOf(column);
  return base ? elementOf(base) : column;
}

/** A column's type in SQL, with the brackets of an array, which 1.0 leaves out. */
export function sqlTypeOf(column: PgColumn): string {
  return elementOf(column).getSQLType() + '[]'.repeat(dimensionsOf(column));
}

/** What a column's values, or an array's elements, are in JavaScript: `number`, `bigint`, `date` and so on. */
export function dataTypeOf(column: PgColumn): string {
  const { dataType } = elementOf(column);
  if (!dataType.includes(' ')) return dataType;
  // 1.0 adds a second word, as in "number int32" and "object date".
  const [general = '', particular = general] = dataType.split(' ');
  return general === 'object' ? particular : general;
}

/** Whether a `customType` has a `toDriver` or a `fromDriver`. */
export function convertsValues(column: PgColumn): boolean {
  const { toDriver, fromDriver } = Reflect.get(column, 'config').customTypeParams;
  return Boolean(toDriver ?? fromDriver);
}

/** The types of columns that are read as Postgres prints them: custom types, geometry and vectors. */
export type PrintedColumn =
  | {
      columnType:
        | 'PgCustomColumn'
        | `Pg${'Point' | 'Line' | 'Geometry'}${string}`
        | `Pg${'' | 'Half' | 'Sparse' | 'Binary'}Vector`;
    }
  | { dataType: 'custom' | `${string} ${'point' | 'line' | 'geometry' | 'vector' | 'halfvector'}` };

/** The types of columns whose values the database computes. */
export type GeneratedColumn = { generated: object | true } | { identity: 'always' };
