import { type SQL, sql } from 'drizzle-orm';
import { type Access, planPage, sessionOf, wholeScope } from '../../engine/index.ts';
import type { RowId } from '../../policy/index.ts';
import { arrayText } from '../../schema/index.ts';
import { defaultPageSize } from '../bounds.ts';
import type { Sort } from '../contract/filter.ts';
import type { Page } from '../contract/rows.ts';
import type { Input } from '../inputs.ts';
import type { Model } from '../model/model.ts';
import { listActions } from '../model/needs.ts';
import { allOf, inTurn } from './combine.ts';
import { filterCondition } from './compile-filter.ts';
import { Keyset, type OrderTerm } from './keyset.ts';
import { searchCondition } from './label.ts';
import { isStoredOrder, orderOf } from './order.ts';
import { Query } from './query.ts';
import { Selection } from './selection.ts';
import type { Source } from './source.ts';

export interface FoundPage {
  isEmpty: boolean;
  /** From `from` to `order by`, for the rows that were found. It tests no rule. */
  clauses(source: Source): SQL;
  /** The page, given its rows; and the id of the last that fitted, if not all of them did. */
  pageOf<Item>(rows: Item[], lastThatFitted: RowId | undefined): Page<Item>;
}

/** Some of the actor's rows, with an order that is the page's own on those rows. */
interface Part {
  terms: OrderTerm[];
  actions: string[];
  lacking?: string;
}

/** Which rows a page of a list has, and where the next begins. */
export async function findPage(access: Access, model: Model, input: Input<'list'>): Promise<FoundPage> {
  const sort = input.sort?.length ? input.sort : model.sort;
  const table = new Query(access).unaliased(model, 'many');
  const terms = await orderOf(table, sort);
  const filter = await filterAndSearch(table, input);

  const parts = await partsInStoredOrder(table, sort, terms);
  let mayPrepare = Object.keys(input.filter ?? {}).length === 0 && !input.search;
  const clauses = async ({ terms, actions, lacking }: Part): Promise<SQL> => {
    const own = new Keyset(terms, input);
    const after = allOf(
      await own.after(async () => sql`from ${table.from} where ${await table.allows(...actions)}`),
    );
    const page = {
      where: filter,
      after,
      orderBy: own.order,
      limit: own.fetchSize,
      searches: !!input.search?.trim(),
    };
    const { scope, isFixed } = parts
      ? await planPage(sessionOf(access), model.type, actions, { ...page, ...(lacking && { lacking }) })
      : { scope: await wholeScope(sessionOf(access), model.type, actions), isFixed: false };
    mayPrepare &&= isFixed;
    return sql`from ${table.from} where ${allOf(filter, after, scope)} ${own.orderAndLimit}`;
  };
  const [first = sql``, second] = await inTurn(parts ?? [{ terms, actions: listActions(model) }], clauses);

  const source = table.query.source(model);
  const rows = second ? sql`(select * ${first}) union all (select * ${second})` : sql`select * ${first}`;
  const selection = new Selection();
  const outer = new Keyset(await orderOf(source, sort), input);
  const [id, cursorAt] = [source.selectId(selection, model.type.key), outer.cursors(selection)];
  const key = model.type.key.map((column) => ({
    column,
    read: selection.plain<string>(sql`to_json(${source.column(column)}) #>> '{}'`),
  }));
  // Other limits are left out, or their many texts would use up what may be prepared.
  table.query.mayPrepare = mayPrepare && outer.fetchSize === defaultPageSize + 1;
  const fetched = await table.query.rows(
    selection,
    sql`from (${rows}) ${source.name} ${outer.orderAndLimit}`,
  );
  const found = fetched.slice(0, outer.fetchSize - 1);
  return {
    isEmpty: found.length === 0,
    clauses(rows) {
      const ids = arrayText(found.map((cells) => String(id(cells))));
      const place = sql`array_position(${ids}::text::text[], ${rows.keyText(model.type.key)})`;
      // With no cast, Postgres reads each list as its column's own type, so the key's index serves whatever that is.
      const lists = key.map(
        ({ column, read }) => sql`${rows.column(column)} = any (${arrayText([...new Set(found.map(read))])})`,
      );
      const isFound = allOf(...lists, key.length > 1 ? sql`${place} is not null` : undefined);
      return sql`from ${rows.from} where ${isFound} order by ${place}`;
    },
    pageOf(rows, lastThatFitted) {
      const end = fetched.length > found.length ? found.at(-1) : undefined;
      const last = lastThatFitted === undefined ? end : found.find((cells) => id(cells) === lastThatFitted);
      return { rows, nextCursor: last ? cursorAt(last) : null };
    },
  };
}

/**
 * No index holds a value that is hidden on some rows. But one holds it for the rows where it shows, and the others
 * are in the order of their keys. Undefined for an order that cannot be taken apart so, such as that of a label.
 */
async function partsInStoredOrder(
  table: Source,
  sort: readonly Sort[],
  terms: OrderTerm[],
): Promise<Part[] | undefined> {
  const actions = listActions(table.model);
  if (await isStoredOrder(table, sort)) return [{ terms, actions }];
  const [[first, ...others], [term, ...rest]] = [sort, terms];
  const field =
    first && !first.byLabel && others.length === 0 ? table.model.fields.get(first.field) : undefined;
  const read = field?.config.read;
  if (!field || !read || !term) return undefined;
  const value = table.column(field.column);
  return [
    { terms: [{ ...term, value }, ...rest], actions: [...actions, read] },
    {
      terms: [{ ...term, value: sql`(case when false then ${value} end)`, constant: true }, ...rest],
      actions,
      lacking: read,
    },
  ];
}

export async function filterAndSearch(source: Source, { filter, search }: Input<'count'>): Promise<SQL> {
  return source.unlessDeleted(
    allOf(await filterCondition(source, filter), await searchCondition(source, source.model.search, search)),
  );
}
