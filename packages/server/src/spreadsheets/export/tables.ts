import {
  type Access,
  AmbitError,
  badField,
  type Catalog,
  type ChildDescription,
  type ResourceDescription,
  type Row,
} from '@ambit/permissions';
import { type Column, columnsOf, describeOne, isLink } from '../columns.ts';
import { fold } from '../notation.ts';
import { PageReader, type Query } from './page-reader.ts';

export interface Selection extends Query {
  /** The fields and links to write, after the key and the label. By default, all. */
  fields?: readonly string[];
  /** Child tables, by their names in the description. */
  children?: readonly string[];
}

export interface Table {
  title: string;
  columns: Column[];
  /** Reads afresh at each call, and holds one page at a time. */
  pages(): AsyncGenerator<Row[]>;
}

export interface ChildTable extends Table {
  name: string;
  /** Its reference to the parent. */
  field: string;
  pagesOf(parents: readonly Row[]): AsyncGenerator<Row[]>;
}

export interface Tables {
  main: Table;
  children: ChildTable[];
}

/** Whatever `list` would refuse is refused here, before anything has been sent. `renew` gives each page's access. */
export async function openTables(
  catalog: Catalog,
  access: Access,
  name: string,
  { fields, children: childNames = [], ...query }: Selection,
  renew: () => Promise<Access> = async () => access,
): Promise<Tables> {
  const resource = await describeOne(catalog, access, name);
  const reader = new PageReader(catalog, name, renew);
  await reader.begin(access, query);

  const readable = distinctlyTitled(columnsOf(resource));
  const keys = resource.fields.filter(({ key, readable }) => key && readable).map((field) => field.name);
  const columns = fields ? pick(readable, [...keys, ...resource.labelFields, ...fields], 'field') : readable;
  const main = { title: resource.pluralTitle, columns, pages: () => reader.pages(columns, query) };
  const children: ChildTable[] = [];
  for (const child of pick(resource.children, childNames, 'child')) {
    const description = await describeOne(catalog, access, child.resource);
    const childReader = new PageReader(catalog, child.resource, renew);
    children.push(childTable(child, description, childReader, () => reader.pages([], query)));
  }
  return { main, children };
}

function childTable(
  { name, title, field }: ChildDescription,
  description: ResourceDescription,
  reader: PageReader,
  parentPages: Table['pages'],
): ChildTable {
  if (!description.can.list) throw new AmbitError('FORBIDDEN', `You may not list ${title}.`);
  // Written as a key is, the reference to the parent names its very row.
  const columns = distinctlyTitled(columnsOf(description)).map((column) =>
    column.name === field && !isLink(column) ? { ...column, key: true } : column,
  );
  const pagesOfParents = (parents: readonly Row[]): AsyncGenerator<Row[]> =>
    reader.pages(columns, { filter: { [field]: { in: parents.map(({ id }) => id) } } });
  return {
    name,
    field,
    title,
    columns,
    pagesOf: pagesOfParents,
    async *pages() {
      for await (const parents of parentPages()) yield* pagesOfParents(parents);
    },
  };
}

/** The readable columns. One whose title could be taken for another's goes by its name. */
function distinctlyTitled(columns: readonly Column[]): Column[] {
  const clashes = (column: Column): boolean =>
    columns.some(
      (other) => other !== column && [other.title, other.name].map(fold).includes(fold(column.title)),
    );
  return columns
    .filter(({ readable }) => readable)
    .map((column) => (clashes(column) ? { ...column, title: column.name } : column));
}

function pick<Item extends { name: string }>(items: Item[], names: readonly string[], what: string): Item[] {
  return [...new Set(names)].map((name) => {
    const item = items.find((each) => each.name === name);
    if (!item) throw badField(what, `There is no ${what} named "${name}".`);
    return item;
  });
}
