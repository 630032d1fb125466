import type { PgColumn } from 'drizzle-orm/pg-core';
import type { RowType } from '../policy/index.ts';
import { encodeKey, keyItem, tableName } from '../schema/index.ts';
import { and, joinText, type SqlText, sqlText, unionAll } from '../sql/index.ts';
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

const tenthOf = (size: number): number => Math.ceil(size / 10);

/** The planner's window is set for a page of 50, and grows with a longer one. */
export function windowFor({ session }: Question, { limit }: PageQuery): number {
  return Math.ceil(session.settings.limits.window * Math.max(1, limit / 50));
}

/** An index lookup of more rows than this many windows hold is the last resort. */
const COSTLY = 10;

/**
 * A query for an array of keys that has the page's among them. It gives the first of these that succeeds,
 * and Postgres fills a materialized set only as far as it is read, so each costs only what it uses:
 *
 * 1. The page, by an ordered scan of a window of rows, if the first batch holds a row of the actor's, or if no
 *    row comes after that batch.
 * 2. All that the index lookup, `queries`, finds, unless that is costly.
 * 3. The page, by an ordered scan of the whole window.
 * 4. All that the index lookup finds.
 */
export function adaptivePage(
  question: Question,
  type: RowType,
  actions: Actions,
  page: PageQuery,
  queries: readonly SqlText[],
): SqlText {
  const { statement } = question;
  const size = windowFor(question, page);
  const [window, hits, filled, lookup] = [
    statement.alias(),
    statement.alias(),
    statement.alias(),
    statement.alias(),
  ];
  const where = and(statement.given(page.where), statement.given(page.after));
  const order = joinText(page.orderBy.map((each) => statement.verbatim(each)));
  const { query, columns } = hitsIn(question, type, actions, page, window, size);
  const arrayIf = (keys: SqlText, condition: SqlText): SqlText =>
    sqlText`select keys from (select array(${keys}) offset 0) found (keys) where ${condition}`;

  return sqlText`select (with
    ${window} as materialized (
      select ${columns} from ${tableName(type.table)} where ${where} ${order && sqlText`order by ${order}`} limit ${size}),
    ${hits} (key) as materialized (${query}),
    ${filled} as materialized (${arrayIf(
      sqlText`select ${keyItem(type, sqlText`key`)} from ${hits} where key is not null limit ${page.limit}`,
      sqlText`cardinality(keys) = ${page.limit} or (select count(*) from ${window}) < ${size}`,
    )}),
    ${lookup} as materialized (select ${keyItem(type, sqlText`key`)} from (${unionAll(queries)}) every (key))
  select coalesce(
    case when (select key from ${hits} limit 1) is not null or not exists (table ${window} offset ${tenthOf(size)}) then (table ${filled}) end,
    (${arrayIf(sqlText`table ${lookup} limit ${size * COSTLY + 1}`, sqlText`cardinality(keys) <= ${size * COSTLY}`)}),
    (table ${filled}),
    array(table ${lookup})))`;
}

/** A query for the keys of the window's allowed rows, in order, with a NULL after each batch; and the columns that it reads. */
function hitsIn(
  question: Question,
  type: RowType,
  actions: Actions,
  { match }: PageQuery,
  window: SqlText,
  size: number,
): { query: SqlText; columns: SqlText } {
  const { statement } = question;
  const alias = statement.alias();
  const read = new Set<PgColumn>();
  const row: SqlRow = (column) => {
    read.add(column);
    return statement.row(alias)(column);
  };
  const key = encodeKey(type, type.key.map(row));
  const batch = sqlText`(select * from ${window} offset batches.start limit batches.length) ${alias}`;
  // Before 17, Postgres may compare each of the actor's grants with the whole array, and not search by it.
  const keys = question.snapshot.version >= 17 ? sqlText`array(select ${key} from ${batch})` : undefined;
  for (const context of question.contexts) context.batch = { row, keys };
  // "is true" keeps Postgres from turning a subquery into a join, which might lose the order.
  const allowed = sqlText`(${allowsRow(question, type, actions, row, match)}) is true`;
  const tenth = tenthOf(size);
  const batches = BATCHES.map(([start, length]) => sqlText`(${start * tenth}, ${length * tenth})`);
  const query = sqlText`select tested.* from (values ${batches}) batches (start, length),
      lateral ((select ${key} from ${batch} where ${allowed} offset 0) union all select null) tested`;
  return { query, columns: joinText([...read].map(statement.row(tableName(type.table)))) };
}
