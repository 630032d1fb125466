import type { PgColumn } from 'drizzle-orm/pg-core';
import type { RowType } from '../policy/index.ts';
import { encodeKey, keyItem, TRUE, tableName, unionAll } from '../schema/index.ts';
import type { SqlRow } from './compile/statement.ts';
import type { PageQuery } from './page.ts';
import type { Question } from './question.ts';
import { type Actions, allowsRow } from './scope.ts';

/** Each batch's start and length, in tenths of the window. */
const BATCHES = [
  [0, 1],
  [1, 2],
  [3, 3],
  [6, 4],
] as const;

/** An index lookup of more rows than this many windows hold is the last resort. */
const COSTLY = 10;

/**
 * A query for an array of keys that has the page's among them. It gives the first of these that succeeds,
 * and Postgres fills a materialized set only as far as it is read, so each costs only what it uses:
 *
 * 1. The page, by an ordered scan of a window of rows, if the window's first batch holds a row of the actor's.
 * 2. All that the index lookup, `queries`, finds, unless that is costly.
 * 3. The page, by an ordered scan of the whole window.
 * 4. All that the index lookup finds.
 */
export function adaptivePage(
  question: Question,
  type: RowType,
  actions: Actions,
  page: PageQuery,
  queries: readonly string[],
): string {
  const { statement } = question;
  const size = Math.ceil(question.session.settings.limits.window * Math.max(1, page.limit / 50));
  const [window, hits, filled, lookup] = [
    statement.alias(),
    statement.alias(),
    statement.alias(),
    statement.alias(),
  ];
  const where = page.where ? `(${statement.verbatim(page.where)})` : TRUE;
  const order = page.orderBy.map((each) => statement.verbatim(each)).join(', ');
  const { query, columns } = hitsIn(question, type, actions, page, window, size);
  const arrayIf = (keys: string, condition: string): string =>
    `select keys from (select array(${keys}) offset 0) found (keys) where ${condition}`;

  return `select (with
    ${window} as materialized (
      select ${columns} from ${tableName(type.table)} where ${where} ${order && `order by ${order}`} limit ${size}),
    ${hits} (key) as materialized (${query}),
    ${filled} as materialized (${arrayIf(
      `select ${keyItem(type, 'key')} from ${hits} where key is not null limit ${page.limit}`,
      `cardinality(keys) = ${page.limit} or (select count(*) from ${window}) < ${size}`,
    )}),
    ${lookup} as materialized (select ${keyItem(type, 'key')} from (${unionAll(queries)}) every (key))
  select coalesce(
    case when (select key from ${hits} limit 1) is not null then (table ${filled}) end,
    (${arrayIf(`table ${lookup} limit ${size * COSTLY + 1}`, `cardinality(keys) <= ${size * COSTLY}`)}),
    (table ${filled}),
    array(table ${lookup})))`;
}

/** A query for the keys of the window's allowed rows, in order, with a NULL after each batch; and the columns that it reads. */
function hitsIn(
  question: Question,
  type: RowType,
  actions: Actions,
  { match }: PageQuery,
  window: string,
  size: number,
): { query: string; columns: string } {
  const { statement } = question;
  const alias = statement.alias();
  const read = new Set<PgColumn>();
  const row: SqlRow = (column) => {
    read.add(column);
    return statement.row(alias)(column);
  };
  const key = encodeKey(type, type.key.map(row));
  const batch = `(select * from ${window} offset batches.start limit batches.length) ${alias}`;
  // Before 17, Postgres may compare each of the actor's grants with the whole array, and not search by it.
  const keys = question.snapshot.version >= 17 ? `array(select ${key} from ${batch})` : undefined;
  for (const context of question.contexts) context.batch = { row, keys };
  // "is true" keeps Postgres from turning a subquery into a join, which might lose the order.
  const allowed = `(${allowsRow(question, type, actions, row, match)}) is true`;
  const tenth = Math.ceil(size / 10);
  const batches = BATCHES.map(([start, length]) => `(${start * tenth}, ${length * tenth})`);
  const query = `select tested.* from (values ${batches.join(', ')}) batches (start, length),
      lateral ((select ${key} from ${batch} where ${allowed} offset 0) union all select null) tested`;
  return { query, columns: [...read].map(statement.row(tableName(type.table))).join(', ') };
}
