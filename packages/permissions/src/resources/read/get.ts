import { type SQL, sql } from 'drizzle-orm';
import { type Access, forbidden, notFound } from '../../engine/index.ts';
import type { RowId } from '../../policy/index.ts';
import type { LinkedRow, Page, Row } from '../contract/rows.ts';
import { badInput, echo } from '../input-errors.ts';
import type { Input } from '../inputs.ts';
import type { Model } from '../model/model.ts';
import { everyLink, fetchRows, type Included, readInclude, selectRow } from './full-row.ts';
import { selectLinkPage } from './link-page.ts';
import { Query } from './query.ts';
import { selectOption } from './row.ts';
import { type Cells, Selection } from './selection.ts';
import type { Source } from './source.ts';

/** Runs a selection over those of the rows that the actor may see. */
export async function visibleRows(
  selection: Selection,
  source: Source,
  ids: readonly RowId[],
  ending: SQL = sql``,
): Promise<Cells[]> {
  return source.query.rows(selection, sql`${await fromVisible(source, ids)} ${ending}`);
}

async function fromVisible(source: Source, ids: readonly RowId[]): Promise<SQL> {
  return sql`from ${source.from} where ${source.is(...ids)} and ${await source.allows('view')}`;
}

export async function findRow(
  query: Query,
  model: Model,
  id: RowId,
  included: Included,
): Promise<Row | undefined> {
  const source = query.source(model);
  const selection = new Selection();
  const read = await selectRow(selection, source, included);
  const [cells] = await fetchRows(selection, source, included, await fromVisible(source, [id]));
  return cells ? read(cells) : undefined;
}

export async function get(access: Access, model: Model, { id, include }: Input<'get'>): Promise<Row> {
  const row = await findRow(
    new Query(access),
    model,
    id,
    include ? readInclude(model, include) : everyLink(model),
  );
  if (!row) throw notFound(access.actor, model.type);
  return row;
}

export async function links(access: Access, model: Model, input: Input<'links'>): Promise<Page<LinkedRow>> {
  const link = model.links.get(input.link);
  if (!link) throw badInput('link', `There is no link named "${echo(input.link)}".`);
  const source = new Query(access).source(model);
  const selection = new Selection();
  const readable = selection.test(await source.allows(link.config.read ?? 'view'));
  const page = await selectLinkPage(selection, source, link, input);
  const [cells] = await visibleRows(selection, source, [input.id]);
  if (!cells) throw notFound(access.actor, model.type);
  if (!readable(cells))
    throw forbidden(access.actor, `You may not see the ${link.title.toLowerCase()} of this row.`);
  return page(cells);
}

/** The labels of those rows that the actor may see, by `String(id)`. */
export async function labels(
  access: Access,
  model: Model,
  ids: readonly RowId[],
): Promise<Map<string, string>> {
  if (ids.length === 0) return new Map();
  const source = new Query(access).source(model);
  const selection = new Selection();
  const option = await selectOption(selection, source);
  const options = (await visibleRows(selection, source, ids)).map(option);
  return new Map(options.map(({ id, label }) => [String(id), label]));
}
