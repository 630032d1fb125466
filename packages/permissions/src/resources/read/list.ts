import { type SQL, sql } from 'drizzle-orm';
import { type Access, sessionOf, wholeScope } from '../../engine/index.ts';
import type { Page, Row } from '../contract/rows.ts';
import type { Input } from '../inputs.ts';
import type { Model } from '../model/model.ts';
import { listActions } from '../model/needs.ts';
import { allOf } from './combine.ts';
import { filterCondition } from './compile-filter.ts';
import { fetchRows, readInclude, selectRow } from './full-row.ts';
import { Keyset } from './keyset.ts';
import { searchCondition } from './label.ts';
import { isStoredOrder, orderOf } from './order.ts';
import { Query } from './query.ts';
import { Selection } from './selection.ts';
import type { Source } from './source.ts';

export async function list(access: Access, model: Model, input: Input<'list'>): Promise<Page<Row>> {
  const included = readInclude(model, input.include);
  const sort = input.sort?.length ? input.sort : model.sort;
  const actions = listActions(model);
  const query = new Query(access);

  const table = query.unaliased(model, 'many');
  const keyset = new Keyset(await orderOf(table, sort), input);
  const after = await keyset.after(
    async () => sql`from ${table.from} where ${await table.allows(...actions)}`,
  );
  const where = allOf(await filterAndSearch(table, input), after);
  const scope = (await isStoredOrder(table, sort))
    ? await access.pageScope(model.type, actions, { where, orderBy: keyset.order, limit: keyset.fetchSize })
    : await wholeScope(sessionOf(access), model.type, actions);
  const found = sql`select * from ${table.from} where ${where} and ${allOf(scope)} ${keyset.orderAndLimit}`;

  // Actions and nested rows are worked out above the limit, so the planner knows how few rows need them.
  const page = query.source(model);
  const selection = new Selection();
  const pageKeyset = new Keyset(await orderOf(page, sort), input);
  const pageOf = pageKeyset.pager(selection, await selectRow(selection, page, included));
  // With a limit of its own, a sort comes before the rows are built, and those past the page's end never are.
  const rest = sql`from (${found}) ${page.name} ${pageKeyset.orderAndLimit}`;
  return pageOf(await fetchRows(selection, page, included, rest));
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

async function filterAndSearch(source: Source, { filter, search }: Input<'count'>): Promise<SQL> {
  return allOf(
    await filterCondition(source, filter),
    await searchCondition(source, source.model.search, search),
  );
}
