import { type SQL, sql } from 'drizzle-orm';
import { bounds } from '../bounds.ts';
import { isPlainObject } from '../columns/json-value.ts';
import type { NestedRow, Row } from '../contract/rows.ts';
import { badInput, echo } from '../input-errors.ts';
import { isReadable } from '../model/field.ts';
import type { Model, Reference } from '../model/model.ts';
import { byName, inTurn } from './combine.ts';
import { selectLinkPage } from './link-page.ts';
import { childRows, clauses, referencedRow } from './related.ts';
import { selectBareRow, selectOption } from './row.ts';
import { type CellReader, type Cells, type PageCells, Selection } from './selection.ts';
import type { Source } from './source.ts';

/** An `include` that has been checked against the resource and the bounds. */
export type Included = ReadonlyMap<string, Included>;

export function everyLink({ links }: Model): Included {
  return new Map([...links.keys()].map((name) => [name, new Map()]));
}

export function readInclude(root: Model, input: unknown = {}): Included {
  let count = 0;
  const read = (model: Model, include: unknown, depth: number): Included => {
    if (include === true) return new Map();
    if (!isPlainObject(include)) throw badInput('include', 'Each name takes true, or names of its own.');
    if (depth > bounds.includeDepth)
      throw badInput('include', `At most ${bounds.includeDepth} levels are allowed.`);
    const entries = Object.entries(include).map(([name, inner]): [string, Included] => {
      count += 1;
      if (count > bounds.includes) throw badInput('include', `At most ${bounds.includes} names are allowed.`);
      const reference = model.references.get(name);
      if (reference && isReadable(reference.own)) return [name, read(reference.target, inner, depth + 1)];
      if (inner === true && (model.links.has(name) || model.children.has(name))) return [name, new Map()];
      throw badInput('include', `${model.name} has nothing to include as "${echo(name)}".`);
    });
    return new Map(entries);
  };
  return read(root, input, 1);
}

/** Runs a selection that `selectRow` made. A row is refused if the rows that it includes make it too large. */
export async function fetchRows(
  selection: Selection,
  { model, query }: Source,
  included: Included,
  rest: SQL,
): Promise<PageCells> {
  const includesRows = [...included.keys()].some((name) => model.references.has(name));
  const rows = await query.page(selection, rest, includesRows ? bounds.includedBytes : undefined);
  if (!rows.some((cells) => cells?.length === 0)) return rows;
  const most = `${bounds.includedBytes / 1024 / 1024} MB`;
  throw badInput('include', `A row may be at most ${most} with all that it includes. Include less.`);
}

/** A row with all that is nested in it. Each nested row passes its own resource's rules, at any depth. */
export async function selectRow(
  selection: Selection,
  source: Source,
  included: Included,
): Promise<CellReader<Row>> {
  const { model } = source;
  const bare = await selectBareRow(selection, source);
  const references = await readersOf(
    [...model.references.values()].filter(({ own }) => isReadable(own)),
    (reference) => selectReferenced(selection, source, reference, included.get(reference.name)),
  );
  const links = await readersOf(
    [...model.links.values()].filter(({ name }) => included.has(name)),
    (link) => selectLinkPage(selection, source, link, {}),
  );
  const counts = await readersOf(
    [...model.children.values()].filter(({ name }) => included.has(name)),
    async (child) =>
      selection.plain<number>(sql`(select count(*) ${clauses(await childRows(source, child))})`),
  );
  return (cells) => {
    const row = bare(cells);
    const linkIsReadable = (name: string): boolean =>
      row.can.includes(model.links.get(name)?.config.read ?? 'view');
    return Object.assign(row, {
      references: references(cells, (name) => name in row.values),
      links: links(cells, linkIsReadable),
      counts: counts(cells, () => true),
    });
  };
}

async function selectReferenced(
  selection: Selection,
  holder: Source,
  reference: Reference,
  included: Included | undefined,
): Promise<CellReader<NestedRow | null>> {
  const target = await referencedRow(holder, reference);
  const inner = new Selection();
  const read = await (included
    ? selectRow(inner, target.source, included)
    : selectOption(inner, target.source));
  const found = selection.one(inner, clauses(target));
  return (cells) => {
    const nested = found(cells);
    return nested && read(nested);
  };
}

async function readersOf<Item extends { name: string }, Value>(
  items: readonly Item[],
  select: (item: Item) => Promise<CellReader<Value>>,
): Promise<(cells: Cells, wanted: (name: string) => boolean) => Record<string, Value>> {
  const readers = await inTurn(items, async (item) => ({ name: item.name, read: await select(item) }));
  return (cells, wanted) =>
    byName(
      readers.filter(({ name }) => wanted(name)),
      ({ read }) => read(cells),
    );
}
