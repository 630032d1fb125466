import type { Column, DataType } from './relation.ts';
import { callOf, type Imports, objectOf, quote, template } from './source.ts';

export const PG_CORE = 'drizzle-orm/pg-core';

type Builder = [name: string, options?: Record<string, string | undefined>];

const builders: Record<string, (first?: string, second?: string) => Builder> = {
  int2: () => ['smallint'],
  int4: () => ['integer'],
  int8: () => ['bigint', { mode: "'bigint'" }],
  float4: () => ['real'],
  float8: () => ['doublePrecision'],
  numeric: (precision, scale) => ['numeric', { precision, scale }],
  bool: () => ['boolean'],
  text: () => ['text'],
  varchar: (length) => ['varchar', { length }],
  bpchar: (length) => (length ? ['char', { length }] : ['text']),
  date: () => ['date'],
  time: (precision) => ['time', { precision }],
  timestamp: (precision) => ['timestamp', { precision }],
  timestamptz: (precision) => ['timestamp', { precision, withTimezone: 'true' }],
  uuid: () => ['uuid'],
  json: () => ['json'],
  jsonb: () => ['jsonb'],
};

const serials: Record<string, string> = { smallint: 'smallserial', integer: 'serial', bigint: 'bigserial' };

function builderOf({ schema, name, sql }: DataType): Builder | undefined {
  if (schema !== 'pg_catalog' || !Object.hasOwn(builders, name)) return undefined;
  return builders[name]?.(...(sql.match(/-?\d+/g) ?? []));
}

export function isText({ name, dimensions }: DataType): boolean {
  return dimensions === 0 && ['text', 'varchar', 'bpchar', 'citext'].includes(name);
}

const writtenAsText = ['bytea', 'inet', 'cidr', 'macaddr', 'macaddr8', 'interval', 'timetz'];

/** Whether a resource shows its values as Postgres prints them, and cannot write them. */
export function isOpaque(type: DataType): boolean {
  if (type.dimensions === 0 && writtenAsText.includes(type.name)) return false;
  return type.dimensions > 1 || !(builderOf(type) || type.enumValues || type.name === 'citext');
}

/** The Drizzle code for a column, up to its constraints. `enumOf` gives the variable that holds an enum. */
export function columnSource(column: Column, imports: Imports, enumOf: (type: DataType) => string): string {
  const { type, name } = column;
  const [builder, options = {}] = builderOf(type) ?? [];
  const serial = column.notNull && column.expression?.startsWith('nextval(') && serials[builder ?? ''];
  if (serial) return callOf(imports.use(PG_CORE, serial), quote(name), objectOf(options));
  const start = builder
    ? callOf(imports.use(PG_CORE, builder), quote(name), objectOf(options))
    : type.enumValues
      ? callOf(enumOf(type), quote(name))
      : callOf(imports.use('../other-type.ts', 'otherType'), quote(name), quote(spellingOf(type)));
  return `${start}${'.array()'.repeat(type.dimensions)}${valueSource(column, imports)}`;
}

/** Postgres qualifies citext where its extension is off the search path, and resources know its bare name. */
function spellingOf({ name, sql }: DataType): string {
  return name === 'citext' ? name : sql;
}

function valueSource({ type, identity, expression, generated }: Column, imports: Imports): string {
  if (identity)
    return identity === 'always' ? '.generatedAlwaysAsIdentity()' : '.generatedByDefaultAsIdentity()';
  if (expression === null) return '';
  const asSql = (): string => `${imports.use('drizzle-orm', 'sql')}${template(expression)}`;
  return generated ? `.generatedAlwaysAs(${asSql()})` : `.default(${literalOf(type, expression) ?? asSql()})`;
}

/** A default that is a plain value, which a form can then show. */
function literalOf(type: DataType, expression: string): string | undefined {
  if (type.dimensions > 0) return undefined;
  const isPlain = /^(true|false|\d+(\.\d+)?)$/.test(expression);
  if (isPlain && ['bool', 'int2', 'int4', 'float4', 'float8'].includes(type.name)) return expression;
  if (isPlain && type.name === 'numeric') return quote(expression);
  const text = /^'((?:[^']|'')*)'::[^:'|()]+$/.exec(expression)?.[1]?.replaceAll("''", "'");
  return text !== undefined && (isText(type) || type.enumValues) ? quote(text) : undefined;
}
