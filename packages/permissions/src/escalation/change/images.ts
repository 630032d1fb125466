import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Session, Settings } from '../../engine/index.ts';
import { type HasKey, primaryKeyOf } from '../../policy/index.ts';
import { columnName, encodeKey, ownName, USER } from '../../schema/index.ts';
import { identifier, literal, type SqlText, sqlText } from '../../sql/index.ts';
import { ruleInputsOf } from '../rule-inputs.ts';

/** All that the rules can know of one row. */
export interface Image {
  /** By the column's name in the database, as JSON text, which keeps every digit. */
  values: Record<string, string | null>;
  /** The row's canonical key, for each type on its table. */
  keys: Record<string, string>;
}

/** The types whose rows are in a table. The users count as one. */
export function keyedOn({ declared, users }: Settings, table: PgTable): (HasKey & { name: string })[] {
  return [{ name: USER, table: users.table, key: [users.key] }, ...declared.types.values()].filter(
    (type) => type.table === table,
  );
}

/** Every table that has a type, or that a rule reads. */
export function tablesOfRules(settings: Settings): PgTable[] {
  const { users, declared } = settings;
  const all = [users, ...declared.types.values(), ...ruleInputsOf(settings).all];
  return [...new Set(all.flatMap(({ table }) => table ?? []))];
}

/** None, if no rule can tell what the table holds. */
export function imageColumns(settings: Settings, table: PgTable): PgColumn[] {
  const read = [...ruleInputsOf(settings).all].filter((column) => column.table === table);
  const known = [...read, ...keyedOn(settings, table).flatMap(({ key }) => key)];
  return known.length === 0 ? [] : [...new Set([...known, ...primaryKeyOf(table)])];
}

/** The columns that tell a table's rows apart. Rows of a table with no key are alike if the rules see them so. */
export function identityColumns(settings: Settings, table: PgTable): readonly PgColumn[] {
  const key = keyedOn(settings, table)[0]?.key ?? primaryKeyOf(table);
  return key.length > 0 ? key : imageColumns(settings, table);
}

/** SQL for the `Image`, as JSON, of the row that a statement calls `alias`. */
export function selectImage({ db, settings }: Session, table: PgTable, alias: SQL): SQL {
  const row = ownName('image');
  const value = (column: PgColumn): SqlText => sqlText`${row}.${identifier(columnName(db, column))}`;
  const object = (entries: readonly [string, string][]): string =>
    `json_object(array[${entries.map(([name]) => literal(name)).join(', ')}]::text[],
      array[${entries.map(([, text]) => text).join(', ')}]::text[])`;
  const values = object(
    imageColumns(settings, table).map((column) => [
      columnName(db, column),
      `${exactJson(column, value(column))}::text`,
    ]),
  );
  const keys = object(
    keyedOn(settings, table).map((type) => [type.name, encodeKey(type, type.key.map(value))]),
  );
  return sql`(select json_build_object('values', ${sql.raw(values)}, 'keys', ${sql.raw(keys)})
    from (select ${alias}.*) ${sql.raw(row)})`;
}

/** Postgres rounds a float as it prints it, if `extra_float_digits` is low. */
function exactJson(column: PgColumn, value: string): string {
  return /^(real|double)/.test(column.getSQLType()) ? `ambit.as_json(${value})::jsonb` : `to_jsonb(${value})`;
}

/** The text of a JSON object from which Postgres can make the row again. */
export function imageJson({ values }: Image): string {
  const members = Object.entries(values).map(([name, json]) => `${JSON.stringify(name)}:${json ?? 'null'}`);
  return `{${members.join(',')}}`;
}

/** SQL for the `GrantRow` of the grant that a statement calls `alias`. */
export function grantJson(alias: SqlText): SqlText {
  return sqlText`to_json(${alias}.*)`;
}
