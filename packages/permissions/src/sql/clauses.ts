import { joinText, literal, type SqlText, sqlText } from './text.ts';

// Conditions fold away `true` and `false` as they are joined, which is how a branch that cannot hold for an actor
// leaves the query.

export const TRUE: SqlText = sqlText`true`;
export const FALSE: SqlText = sqlText`false`;

export function truth(value: boolean): SqlText {
  return value ? TRUE : FALSE;
}

function join(conditions: readonly SqlText[], word: SqlText, neutral: SqlText, decisive: SqlText): SqlText {
  if (conditions.includes(decisive)) return decisive;
  const kept = conditions.filter((each, index) => each !== neutral && conditions.indexOf(each) === index);
  return kept.length <= 1 ? (kept[0] ?? neutral) : sqlText`(${joinText(kept, word)})`;
}

export function and(...conditions: SqlText[]): SqlText {
  return join(conditions, sqlText` and `, TRUE, FALSE);
}

export function or(...conditions: SqlText[]): SqlText {
  return join(conditions, sqlText` or `, FALSE, TRUE);
}

export function negate(condition: SqlText): SqlText {
  if (condition === TRUE || condition === FALSE) return truth(condition === FALSE);
  return sqlText`(not ${condition})`;
}

export function exists(from: SqlText, condition: SqlText): SqlText {
  return condition === FALSE ? FALSE : sqlText`exists (select from ${from} where ${condition})`;
}

/** Whether a condition is made of comparisons alone, so that Postgres can choose well by itself. */
export function isPlain(condition: SqlText): boolean {
  return !condition.includes('select ');
}

/** For a test of few rows. As a subquery, it cannot be turned into a hash of all the rows that would pass. */
export function rowByRow(condition: SqlText): SqlText {
  return isPlain(condition) ? condition : sqlText`(select ${condition})`;
}

/** A query, as a list that is empty where it could return nothing. */
export function select(columns: SqlText, from: SqlText, condition: SqlText): SqlText[] {
  return condition === FALSE ? [] : [sqlText`select ${columns} from ${from} where ${condition}`];
}

export function unionAll(queries: readonly SqlText[]): SqlText {
  return joinText(
    queries.map((query) => sqlText`(${query})`),
    sqlText` union all `,
  );
}

export function isOneOf(value: SqlText, names: readonly string[]): SqlText {
  return names.length === 0 ? FALSE : sqlText`${value} in (${names.map(literal)})`;
}
