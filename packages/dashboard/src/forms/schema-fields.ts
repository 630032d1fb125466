import { humanize } from '../ui/index.ts';
import type { FormField } from './drafts.ts';

/** The part of JSON Schema that a form can use. */
export interface JsonSchema {
  type?: string | string[];
  format?: string;
  title?: string;
  description?: string;
  default?: unknown;
  enum?: unknown[];
  maxLength?: number;
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
}

const formats: Record<string, FormField['kind']> = {
  date: 'date',
  time: 'time',
  'date-time': 'timestamptz',
  uuid: 'uuid',
};
const types: Record<string, FormField['kind']> = {
  string: 'text',
  integer: 'integer',
  number: 'float',
  boolean: 'boolean',
};

function withoutNull(schema: JsonSchema): { inner: JsonSchema; nullable: boolean } {
  const all = schema.anyOf ?? [schema.type].flat().map((type) => ({ ...schema, type }));
  const [first = {}, ...others] = all.filter(({ type }) => type !== 'null');
  return { inner: others.length > 0 ? {} : first, nullable: all.some(({ type }) => type === 'null') };
}

function kindOf(schema: JsonSchema): FormField['kind'] {
  if (schema.enum?.every((value) => typeof value === 'string')) return 'enum';
  return formats[schema.format ?? ''] ?? types[String(schema.type)] ?? 'json';
}

export function schemaField(name: string, schema: JsonSchema, required: boolean): FormField {
  const { inner, nullable } = withoutNull(schema);
  const array = inner.items !== undefined && kindOf(inner.items) !== 'json';
  const element = array ? (inner.items ?? {}) : inner;
  const kind = kindOf(element);
  return {
    name,
    title: schema.title ?? humanize(name),
    help: schema.description,
    kind,
    array,
    nullable,
    required: required && !nullable && schema.default === undefined,
    default: schema.default,
    takesPlainJson: true,
    multiline: kind === 'text' && (element.maxLength ?? 0) > 255,
    enumValues: kind === 'enum' ? element.enum?.map(String) : undefined,
  };
}

/** A control for each property of an object. Whatever has no control of its own is typed as JSON. */
export function schemaFields({ properties = {}, required = [] }: JsonSchema): FormField[] {
  return Object.entries(properties).map(([name, property]) =>
    schemaField(name, property, required.includes(name)),
  );
}
