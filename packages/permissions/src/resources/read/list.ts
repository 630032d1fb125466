import { sql } from 'drizzle-orm';
import { type Access, sessionOf, wholeScope } from '../../engine/index.ts';
import { bounds } from '../bounds.ts';
import type { Page, Row } from '../contract/rows.ts';
import type { Input } from '../inputs.ts';
import type { Model } from '../model/model.ts';
import { listActions } from '../model/needs.ts';
import { allOf } from './combine.ts';
import { filterAndSearch, findPage } from './find-page.ts';
import { fetchRows, readInclude, selectRow } from './full-row.ts';
import { Query } from './query.ts';
import { Selection } from './selection.ts';

/**
 * One statement finds the page, and a second builds its rows. The first depends on the filter and the order. The
 * second is far longer, but is the same for every page, and so can be prepared.
 */
export async function list(access: Access, model: Model, input: Input<'list'>): Promise<Page<Row>> {
  const included = readInclude(model, input.include);
  const found = await findPage(access, model, input);
  if (found.isEmpty) return { rows: [], nextCursor: null };

  const source = new Query(access).source(model);
  const selection = new Selection();
  const read = await selectRow(selection, source, included);
  // With a limit, the sort comes before the rows are built, and those past the page's size never are.
  const rows = sql`select * ${found.clauses(source)} limit ${sql.raw(String(bounds.pageSize))}`;
  const fetched = await fetchRows(selection, source, included, sql`from (${rows}) ${source.name}`);
  const built = fetched.filter((cells) => cells !== null).map(read);
  // A row may have been changed since it was found.
  const needed = listActions(model);
  const shown = built.filter(({ can }) => needed.every((action) => can.includes(action)));
  return found.pageOf(shown, fetched.includes(null) ? built.at(-1)?.id : undefined);
}

export async function count(access: Access, model: Model, input: Input<'count'>): Promise<number> {
  const query = new Query(access);
  const table = query.unaliased(model, 'many');
  const where = allOf(
    await filterAndSearch(table, input),
    await wholeScope(sessionOf(access), model.type, listActions(model)),
  );
  const selection = new Selection();
  const total = selection.plain<number>(sql`count(*)`);
  const [cells = [0]] = await query.rows(selection, sql`from ${table.from} where ${where}`);
  return total(cells);
}
