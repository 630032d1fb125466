import {
  type Access,
  AmbitError,
  type Catalog,
  type FieldDescription,
  type LinkDescription,
  type OpenResource,
  type ResourceDescription,
  type Row,
} from '@ambit/permissions';
import { joinList, pinned } from './notation.ts';

export type Column = FieldDescription | LinkDescription;

export function isLink(column: Column): column is LinkDescription {
  return 'own' in column;
}

/** The kind of a column that holds one plain value. */
export function kindOf(column: Column): FieldDescription['kind'] | undefined {
  if (isLink(column)) return column.own ? 'boolean' : undefined;
  return column.array || column.references ? undefined : column.kind;
}

export function columnsOf({ fields, links }: ResourceDescription): Column[] {
  return [...fields, ...links];
}

export async function describeOne(
  catalog: Catalog,
  access: Access,
  name: string,
): Promise<ResourceDescription> {
  const resource = (await catalog.describe(access)).find((each) => each.name === name);
  if (resource) return resource;
  if (access.actor.id === null) throw new AmbitError('UNAUTHORIZED', 'Sign in first.');
  throw new AmbitError('NOT_FOUND', `There is no resource named "${name}", or none that you may use.`);
}

export function includeLinks(columns: readonly Column[]): Record<string, true> {
  return Object.fromEntries(columns.filter(isLink).map(({ name }) => [name, true]));
}

/** A row comes with the first page of each link. This fetches the rest. */
export async function completeLinks(operations: OpenResource, row: Row): Promise<void> {
  for (const [link, page] of Object.entries(row.links)) {
    while (page?.nextCursor) {
      const next = await operations.links({ id: row.id, link, cursor: page.nextCursor, limit: 200 });
      page.rows.push(...next.rows);
      page.nextCursor = next.nextCursor;
    }
  }
}

/** What a file says of a row, as plain JSON: references are labels, and what is hidden is undefined. */
export function shownValue(row: Row, column: Column): unknown {
  if (isLink(column)) {
    const labels = row.links[column.name]?.rows.map(({ label }) => label);
    return column.own && labels ? labels.length > 0 : labels;
  }
  const value = storedValue(row, column);
  if (!column.references || value === undefined || value === null) return value;
  const label = row.references[column.name]?.label;
  // Labels repeat, and a key must find its row again.
  return column.key ? pinned(label ?? '', String(value)) : (label ?? null);
}

/** With every digit. JSON may be `{ $json: text }`. */
export function storedValue({ values, exact }: Row, field: FieldDescription): unknown {
  return plainValue(field, exact?.[field.name] ?? values[field.name]);
}

export function plainValue(field: FieldDescription, value: unknown): unknown {
  // JSON has no NaN and no Infinity.
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  if (field.array && Array.isArray(value)) return value.map((element) => plainValue(field, element));
  const text: unknown = value instanceof Date ? value.toJSON() : value;
  const unwanted = field.kind === 'date' ? /T.*/ : field.kind === 'timestamp' ? 'Z' : '';
  return typeof text === 'string' ? text.replace(unwanted, '') : text;
}

/** A shown value as JSON, in which what came as `{ $json: text }` stands as that text. */
export function jsonText(column: Column, value: unknown): string {
  if (isLink(column) || column.kind !== 'json') return JSON.stringify(value);
  if (column.array && Array.isArray(value))
    return `[${value.map((element) => jsonText({ ...column, array: false }, element)).join()}]`;
  const { $json: text } = Object(value);
  return typeof text === 'string' ? text : JSON.stringify(value);
}

/** A shown value as the text of a cell. */
export function cellText(column: Column, value: unknown): string {
  if (value === undefined || value === null) return '';
  if (isLink(column) && Array.isArray(value)) return joinList(value);
  if (kindOf(column) === 'json' || typeof value === 'object') return jsonText(column, value);
  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value);
}
