import { getTableColumns, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { ZodType } from 'zod';
import { type ColumnType, columnType } from '../columns/column-type.ts';
import { valueSchema } from '../columns/value-schema.ts';
import type { FieldConfig } from '../contract/field-config.ts';
import { titleOf } from './titles.ts';

export interface Field extends ColumnType {
  name: string;
  title: string;
  column: PgColumn;
  config: FieldConfig;
  key: boolean;
  schema: ZodType;
}

export type FieldConfigs = Readonly<Record<string, FieldConfig | false | undefined>>;

/** Every column of the table, as a field. */
export function fieldsOf(table: PgTable, configs: FieldConfigs, key: readonly PgColumn[] = []): Field[] {
  return Object.entries(getTableColumns(table)).map(([name, column]) => {
    const config = configs[name] || {};
    const type = columnType(column);
    const schema = config.validate ? valueSchema(type).pipe(config.validate) : valueSchema(type);
    const title = config.title ?? titleOf(name);
    return { ...type, name, title, column, config, key: key.includes(column), schema };
  });
}

export function byName<Item extends { name: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name, item]));
}

export function isReadable(field: Field): boolean {
  return field.config.read !== false;
}

/** The database fills it in, and takes no value for it. */
export function isComputed({ column }: Field): boolean {
  return column.generated !== undefined || column.generatedIdentity?.type === 'always';
}

/** The resource or the database fills it in when a new row gives no value. */
export function hasDefault({ column, config }: Field): boolean {
  return column.hasDefault || config.default !== undefined;
}

export function isRequired(field: Field): boolean {
  return field.column.notNull && !hasDefault(field) && !field.config.stamp && !isComputed(field);
}

/** Whether a link's extra column is one that no caller sets. */
export function isFilledIn(field: Field): boolean {
  return Boolean(field.config.stamp) || isComputed(field) || (field.column.primary && hasDefault(field));
}

/** The field's default, or null if it has none or it is worked out for each row. */
export function plainDefault({ column, config }: Field): string | number | boolean | null {
  const value: unknown = config.default ?? column.default;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : null;
}

/** The values that the fields' own `default` gives to one new row. */
export function defaultsOf(fields: Iterable<Field>): Record<string, unknown> {
  const entries = [...fields].flatMap((field) => {
    const given = field.config.default;
    if (given === undefined) return [];
    return [[field.name, typeof given === 'function' ? given() : valueSchema(field).parse(given)]];
  });
  return Object.fromEntries(entries);
}

/** SQL that holds where a `softDelete` field, read as `value`, does not mark its row. */
export function isUnmarked({ kind }: Field, value: SQLWrapper): SQL {
  return kind === 'boolean' ? sql`${value} is not true` : sql`${value} is null`;
}
