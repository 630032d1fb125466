import { sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { sqlTypeOf } from '../../drizzle/index.ts';
import type { Comparison, ListOperator, RequestComparison, SqlOperator } from '../../policy/index.ts';
import type { ColumnValue } from '../../schema/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { and, FALSE, sqlText, trusted } from '../../sql/index.ts';
import type { CompileContext } from './context.ts';

// No condition here is ever NULL, so `not` needs no care. "And is not null" does that where a coalesce
// would hide the column from its index.

export function notNull(values: readonly SqlText[]): SqlText {
  return and(...values.map((value) => sqlText`${value} is not null`));
}

/** SQL for whether `value`, of this column, passes a comparison with a constant or with a column of the actor's. */
export function compare(
  { statement, person }: CompileContext,
  column: PgColumn,
  value: SqlText,
  comparison: Exclude<Comparison, RequestComparison>,
): SqlText {
  if (comparison.operator === 'is null') return sqlText`(${value} is null)`;
  const parameter = (given: unknown): SqlText => statement.embed(sql.param(given, column));
  if ('values' in comparison) {
    const { operator, values } = comparison;
    if (values.length === 0) return FALSE;
    const test =
      operator === 'in' ? sqlText`in (${values.map(parameter)})` : sqlText`&& ${parameter(values)}`;
    return and(sqlText`${value} ${test}`, notNull([value]));
  }
  // `where` has checked the operator against its list.
  if ('value' in comparison)
    return and(
      sqlText`${value} ${trusted(comparison.operator)} ${parameter(comparison.value)}`,
      notNull([value]),
    );
  if (person.key === null) return FALSE;
  const { operator, actorColumn } = comparison;
  const theirs = person.column(actorColumn);
  return and(withActor(operator, [column, value], [actorColumn, theirs]), notNull([value, theirs]));
}

function withActor(
  operator: SqlOperator | ListOperator,
  [column, value]: ColumnValue,
  [actorColumn, theirs]: ColumnValue,
): SqlText {
  switch (operator) {
    case 'in':
      return sqlText`${value} = any (array_remove(${theirs}, null))`;
    case 'contains':
      return sqlText`(${theirs} = any (${value})) is true`;
    case 'overlaps':
      // Postgres compares only arrays of the very same type, and varchar is not text.
      return sqlTypeOf(column) === sqlTypeOf(actorColumn)
        ? sqlText`${value} && ${theirs}`
        : sqlText`${value}::text[] && ${theirs}::text[]`;
    default:
      return sqlText`${value} ${trusted(operator)} ${theirs}`;
  }
}
