import type { RowType } from '../policy/index.ts';
import { encodeKey, keyItem, tableName } from '../schema/index.ts';
import { and, identifier, joinText, type SqlText, sqlText } from '../sql/index.ts';
import type { Statement } from './compile/statement.ts';
import type { StoredOrder } from './stored-orders.ts';

/** Each condition names the table's own columns. */
export interface BoundedPage {
  order: StoredOrder;
  limit: number;
  /** Where in the order the page starts. */
  after: SqlText;
  filter: SqlText;
  /** The rule, in a form that costs little for each row. */
  allowed: SqlText;
  /** The same rule, in a form by which indexes find the rows. */
  found: SqlText;
  /** The most rows to read in order, and how many of the page the first tenth of those must hold. */
  window: number;
  fewestInTenth: number;
  mostGathered: number;
}

/**
 * A query for an array of the page's keys. Left to itself, Postgres takes the actor's rows to be spread evenly, and
 * reads along the order until it meets them, however far off they are. This gives the first of these that succeeds:
 *
 * 1. An ordered scan of a window of rows, if its first tenth promises to fill the page. It tests the rule before the filter.
 * 2. The actor's rows that pass the filter, by whichever index suits, and then sorted; unless they are too many.
 * 3. An ordered scan with no bound.
 */
export function boundedPage(statement: Statement, type: RowType, page: BoundedPage): SqlText {
  const { order, limit, after, filter, allowed, found, window, fewestInTenth, mostGathered } = page;
  const table = tableName(type.table);
  const key = encodeKey(type, type.key.map(statement.row(table)));
  const [tested, gathered] = [statement.alias(), statement.alias()];
  const columns = order.columns.map((name) => sqlText`${table}.${identifier(name)}`);
  const ordered = (terms: readonly SqlText[]): SqlText =>
    sqlText`order by ${joinText(terms.map((term, index) => (order.descending[index] ? sqlText`${term} desc` : term)))}`;
  const sortValues = columns.map((_, index) => sqlText`sort${index}`);
  const item = keyItem(type, sqlText`key`);
  const isOnPace = sqlText`exists (select from (select key from ${tested} limit ${Math.ceil(window / 10)}) tenth
    where key is not null offset ${Math.max(0, fewestInTenth - 1)})`;

  return sqlText`select (with
    ${tested} (key) as materialized (
      select case when ${and(allowed, filter)} then ${key} end from ${table}
      where ${after} ${ordered(columns)} limit ${window}),
    ${gathered} (key, ${sortValues}) as materialized (
      select ${key}, ${columns} from ${table} where ${and(after, filter, found)} limit ${mostGathered + 1})
  select coalesce(
    case when ${isOnPace} then (
      select keys from (select array(select ${item} from ${tested} where key is not null limit ${limit}) offset 0) filled (keys)
      where cardinality(keys) = ${limit}) end,
    case when not exists (table ${gathered} offset ${mostGathered})
      then array(select ${item} from ${gathered} ${ordered(sortValues)} limit ${limit}) end,
    array(select ${item} from (
      select ${key} from ${table} where ${and(after, filter, sqlText`case when ${allowed} then true else false end`)}
      ${ordered(columns)} limit ${limit}) scanned (key))))`;
}
