import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { sqlTypeOf } from '../drizzle/index.ts';
import { PolicyError } from './errors.ts';
import type { RowCondition, SqlOperator } from './rules.ts';
import { nameOfColumn } from './table-keys.ts';
import { columnWords } from './words.ts';

const UTC_NOW = `(statement_timestamp() at time zone 'UTC')`;

/** By the column's type: the present as a value of that type, and what to call it. */
const PRESENTS: [sqlType: RegExp, present: string, words: string][] = [
  [/^timestamp.* with time zone$/, 'statement_timestamp()', 'now'],
  [/^timestamp ?(\(\d\))?$/, UTC_NOW, 'now'],
  [/^date$/, `${UTC_NOW}::date`, 'today'],
];

const TENSES: Record<SqlOperator, string> = {
  '<': 'is before',
  '<=': 'is no later than',
  '>': 'is after',
  '>=': 'is no earlier than',
  '=': 'is',
  '<>': 'is not',
};

/** A comparison with `now`. It is a `matches` rule, since the escalation gate can tell when one of those ends. */
export function comparedWithNow(column: PgColumn, operator: SqlOperator): RowCondition {
  const [, present, words] = PRESENTS.find(([sqlType]) => sqlType.test(sqlTypeOf(column))) ?? [];
  if (!present)
    throw new PolicyError(`${nameOfColumn(column)} is no date or time, so it cannot be compared with now.`);
  return {
    kind: 'matches',
    words: `its “${columnWords(column)}” ${TENSES[operator]} ${words}`,
    columns: [column],
    isFixed: true,
    build: (read): SQL => sql`${read(column)} ${sql.raw(`${operator} ${present}`)}`,
  };
}
