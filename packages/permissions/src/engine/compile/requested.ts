import type { PgColumn } from 'drizzle-orm/pg-core';
import { dataTypeOf, elementOf } from '../../drizzle/index.ts';
import type { KeyPart, RequestComparison, RequestFacts } from '../../policy/index.ts';
import { itemPartOf } from '../../policy/index.ts';
import type { ColumnValue } from '../../schema/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { and, FALSE, sqlText, TRUE, trusted, truth } from '../../sql/index.ts';
import { compare, notNull } from './comparisons.ts';
import type { CompileContext } from './context.ts';

/** Whether the comparison takes a list from the request, and not one value. */
export function takesList({ operator }: RequestComparison): boolean {
  return operator === 'in' || operator === 'overlaps';
}

export function requestValueOf(request: RequestFacts | undefined, name: string): unknown {
  return request && Object.hasOwn(request, name) ? request[name] : undefined;
}

/**
 * SQL for whether `value`, of this column, passes a comparison with what a request gave. What is missing, or is no
 * value of the column's type, is in doubt: it counts against the person, and never reaches Postgres.
 */
export function compareWithRequest(
  context: CompileContext,
  [column, value]: ColumnValue,
  comparison: RequestComparison,
  given: unknown,
): SqlText {
  const { statement, positive } = context;
  if (Array.isArray(given) !== takesList(comparison)) return truth(!positive);
  const items: unknown[] = [given].flat();
  const texts = items.flatMap((item) => textOfItem(column, item) ?? []);
  if (texts.length < items.length && !positive) return TRUE;
  if (texts.length === 0) return FALSE;

  const { operator } = comparison;
  const cast = itemPartOf(column).cast;
  const list = (): SqlText => sqlText`${statement.array(texts)}::${cast ?? sqlText`text`}[]`;
  if (operator === 'contains' || operator === 'overlaps')
    return and(sqlText`${value}::${cast ?? sqlText`text`}[] && ${list()}`, notNull([value]));
  if (cast) {
    const [text = ''] = texts;
    const test =
      operator === 'in'
        ? sqlText`= any (${list()})`
        : sqlText`${trusted(operator)} ${statement.text(text)}::${cast}`;
    return and(sqlText`${value} ${test}`, notNull([value]));
  }
  const values = items.filter((item) => textOfItem(column, item) !== undefined);
  return compare(
    context,
    column,
    value,
    operator === 'in' ? { operator, values } : { operator, value: given },
  );
}

/** The text that Postgres reads as this value of the column, or of an array column's items; undefined if it is none. */
function textOfItem(column: PgColumn, item: unknown): string | undefined {
  const part = itemPartOf(column);
  if (item instanceof Date) return textOfDate(part, item);
  if (!['string', 'number', 'bigint', 'boolean'].includes(typeof item)) return undefined;
  if (typeof item === 'number' && !(Math.abs(item) <= Number.MAX_SAFE_INTEGER)) return undefined;
  if (part.cast) return typeof item === 'boolean' ? undefined : part.canonical(String(item));
  const { enumValues } = elementOf(column);
  if (enumValues && !enumValues.some((each) => each === item)) return undefined;
  const dataType = dataTypeOf(column);
  return (dataType === 'boolean' || dataType === 'number') && typeof item !== dataType
    ? undefined
    : part.canonical(String(item));
}

function textOfDate({ cast, canonical }: KeyPart, date: Date): string | undefined {
  const instant: string | null = date.toJSON();
  if (!instant || !cast || !/^(date|timestamp)/.test(cast)) return undefined;
  return canonical(instant) ?? canonical(instant.slice(0, -1)) ?? canonical(instant.slice(0, 10));
}
