import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { standardText } from '../../schema/index.ts';
import { type ColumnType, isPrinted } from './column-type.ts';

/*
 * Values leave Postgres as JSON text. That form is the same for every driver and server setting, and it keeps
 * every digit and microsecond, so versions, cursors and history are made from it.
 */

export function toWire({ kind, array }: Pick<ColumnType, 'kind' | 'array'>, value: SQLWrapper): SQL {
  if (kind === 'timestamptz' || kind === 'float') return sql`ambit.as_json(${value})`;
  if (isPrinted({ kind })) return sql`to_json(${standardText(value)})`;
  // As text, since parsing would round its numbers. JSON's own null counts as no value.
  if (kind === 'json' && !array) return sql`to_json(nullif((${value})::text, 'null'))`;
  if (kind !== 'bigint' && kind !== 'numeric' && kind !== 'json') return sql`to_json(${value})`;
  return array ? sql`to_json((${value})::text[])` : sql`to_json((${value})::text)`;
}

const lastMoment = 8.64e15;

/** Gives the value that Drizzle's type for the column promises. */
export function fromWire(type: ColumnType, wire: unknown): unknown {
  if (wire === null || wire === undefined) return null;
  if (isPrinted(type)) return wire;
  if (Array.isArray(wire)) return wire.map((element) => fromWire(type, element));
  if (type.kind === 'json') return JSON.parse(String(wire));
  switch (type.dataType) {
    case 'bigint':
      return BigInt(String(wire));
    case 'number':
      return Number(wire);
    case 'date':
      return toDate(type, String(wire));
    default:
      return wire;
  }
}

function toDate({ kind }: ColumnType, text: string): Date {
  if (text.endsWith('infinity')) return new Date(text.startsWith('-') ? -lastMoment : lastMoment);
  return new Date(kind === 'timestamp' && !text.endsWith('Z') ? `${text}Z` : text);
}

/** A parameter for a value in its wire form, to compare with a column of this type. */
export function wireParameter(
  type: Pick<ColumnType, 'kind' | 'sqlType'>,
  wire: string | number | boolean,
): SQL {
  if (type.sqlType === 'interval') return sql`ambit.as_interval(${String(wire)})`;
  if (isPrinted(type)) return sql`${String(wire)}::text::${sql.raw(type.sqlType)}`;
  return sql`${type.kind === 'boolean' ? wire === true : String(wire)}`;
}

/** A parameter for a value as a resource has it. */
export function parameterOf(field: ColumnType & { column: PgColumn }, value: unknown): SQL {
  if (isPrinted(field) && typeof value === 'string') return wireParameter(field, value);
  return sql`${sql.param(value, field.column)}`;
}

/** A value that Postgres is to read from this text, past Drizzle. An array's text is a JSON array. */
export class Verbatim {
  constructor(readonly text: string) {}
}

function verbatimParameter({ kind, array, sqlType }: ColumnType, { text }: Verbatim): SQL {
  const type = sql.raw(kind === 'bigint' ? kind : sqlType);
  if (!array) return sql`${text}::text::${type}`;
  return kind === 'json'
    ? sql`array(select nullif(json_array_elements(${text}::text::json)::text, 'null'))::${type}[]`
    : sql`array(select json_array_elements_text(${text}::text::json))::${type}[]`;
}

/** Values for Drizzle to write. A driver would take the text of some bytes for the bytes themselves. */
export function storable(
  fields: Iterable<ColumnType & { name: string }>,
  values: Record<string, unknown>,
): Record<string, unknown> {
  const literals = [...fields].flatMap((field) => {
    const value = values[field.name];
    if (value instanceof Verbatim) return [[field.name, verbatimParameter(field, value)]];
    return field.kind === 'literal' && typeof value === 'string'
      ? [[field.name, wireParameter(field, value)]]
      : [];
  });
  return { ...values, ...Object.fromEntries(literals) };
}
