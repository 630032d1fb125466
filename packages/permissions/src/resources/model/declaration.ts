import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { ZodType } from 'zod';
import { nameOfColumn, PolicyError, type RowType } from '../../policy/index.ts';
import type { ActionConfig, ResourceConfig } from '../contract/config.ts';
import type { LinkConfig } from '../contract/field-config.ts';
import type { Sort } from '../contract/filter.ts';
import { checkDeclaration } from './check-declaration.ts';
import { byName, type Field, type FieldConfigs, fieldsOf, isReadable } from './field.ts';
import { pluralOf, titleOf } from './titles.ts';

export type Values = Record<string, unknown>;
export type NamedAction = ActionConfig<Values, string, ZodType>;

export type ErasedConfig = ResourceConfig<
  PgTable,
  string,
  FieldConfigs,
  Record<string, LinkConfig>,
  Record<string, ZodType>
>;

/** What one resource says of itself, with the defaults filled in. */
export interface Declaration {
  name: string;
  title: string;
  pluralTitle: string;
  type: RowType;
  config: ErasedConfig;
  /** Every column, exposed or not. */
  columns: Field[];
  fields: Map<string, Field>;
  key: Field[];
  label: Field[];
  search: Field[];
  sort: Sort[];
  listFields: Field[] | undefined;
  leftovers: Field | undefined;
  softDelete: Field[];
  actions: Map<string, NamedAction>;
}

const usualLabels = ['name', 'title', 'label', 'subject', 'email'];

export function declare(type: RowType, config: ErasedConfig): Declaration {
  const configs = config.fields ?? {};
  const columns = fieldsOf(type.table, configs, type.key);
  const exposed = columns.filter(({ name }) => configs[name] !== false);
  const readable = exposed.filter(isReadable);
  const texts = readable.filter((field) => field.kind === 'text' && !field.array);
  const usualLabel = usualLabels.flatMap((name) =>
    texts.filter((field) => field.name.toLowerCase() === name),
  );
  const shown = (option: string, column: PgColumn): Field =>
    fieldFor(`${type.name}, ${option}`, readable, column);
  const key = type.key.map((column) => shown('key', column));
  const title = config.title ?? titleOf(type.name);

  const declaration: Declaration = {
    name: type.name,
    title,
    pluralTitle: config.pluralTitle ?? pluralOf(title),
    type,
    config,
    columns,
    fields: byName(exposed),
    key,
    label: config.label
      ? [config.label].flat().map((column) => shown('label', column))
      : usualLabel.slice(0, 1),
    search: config.search?.map((column) => shown('search', column)) ?? texts,
    sort: (config.sort ?? []).map(([column, direction]) => ({
      field: shown('sort', column).name,
      direction,
    })),
    listFields: config.list?.map((column) => shown('list', column)),
    leftovers: config.leftovers && fieldFor(`${type.name}, leftovers`, columns, config.leftovers),
    softDelete: [config.softDelete ?? []]
      .flat()
      .map((column) => fieldFor(`${type.name}, softDelete`, columns, column)),
    actions: new Map(Object.entries(config.actions ?? {})),
  };
  checkDeclaration(declaration);
  return declaration;
}

/** `place` names the option, for the error. */
export function fieldFor(place: string, fields: readonly Field[], column: PgColumn): Field {
  const field = fields.find((candidate) => candidate.column === column);
  if (field) return field;
  const names = fields.map(({ name }) => name).join(', ');
  throw new PolicyError(`${place}: ${nameOfColumn(column)} cannot be used here. These can: ${names}.`);
}
