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
  const value = plainValue(column, row.values[column.name]);
  if (!column.references || value === undefined || value === null) return value;
  const label = row.references[column.name]?.label;
  // Labels repeat, and a key must find its row again.
  return column.key ? pinned(label ?? '', String(value)) : (label ?? null);
}

export function plainValue(field: FieldDescription, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (field.array && Array.isArray(value)) return value.map((element) => plainValue(field, element));
  if (!(value instanceof Date)) return value;
  const unwanted = field.kind === 'date' ? /T.*/ : field.kind === 'timestamp' ? 'Z' : '';
  return value.toJSON()?.replace(unwanted, '') ?? null;
}

/** A shown value as the text of a cell. */
export function cellText(column: Column, value: unknown): string {
  if (value === undefined || value === null) return '';
  if (isLink(column) && Array.isArray(value)) return joinList(value);
  if (kindOf(column) === 'json' || typeof value === 'object') return JSON.stringify(value);
  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value);
}
