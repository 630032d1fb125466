import { sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { keyOfId } from '../../policy/keys.ts';
import type { Link } from '../../policy/links.ts';
import type { ActorTest, Comparison, Condition } from '../../policy/rules.ts';
import { asKeyValue, type ColumnValue, type LinkKey, linkKey, sameKeyValue } from '../../schema/link-sql.ts';
import { and, exists, FALSE, rowByRow, truth } from '../../schema/sql-text.ts';
import type { Reading } from './context.ts';
import type { Row } from './statement.ts';

// No condition here is ever NULL, so `not` needs no care. "And is not null" does that where a coalesce
// would hide the column from its index.

function notNull(values: readonly string[]): string {
  return and(...values.map((value) => `${value} is not null`));
}

function compare(
  { statement, person }: Reading,
  column: PgColumn,
  value: string,
  comparison: Comparison,
): string {
  if (comparison.operator === 'is null') return `(${value} is null)`;
  const parameter = (given: unknown): string => statement.embed(sql.param(given, column));
  if (comparison.operator === 'in') {
    if (comparison.values.length === 0) return FALSE;
    return and(`${value} in (${comparison.values.map(parameter).join(', ')})`, notNull([value]));
  }
  if ('value' in comparison) {
    return and(`${value} ${comparison.operator} ${parameter(comparison.value)}`, notNull([value]));
  }
  if (person.key === null) return FALSE;
  const theirs = person.column(comparison.actorColumn);
  return and(`${value} ${comparison.operator} ${theirs}`, notNull([value, theirs]));
}

export function conditionHolds(reading: Reading, condition: Condition, row: Row): string {
  if (condition.kind === 'compare') {
    return compare(reading, condition.column, row(condition.column), condition.comparison);
  }
  const { statement } = reading;
  statement.reusable = false;
  return (
    reading.outlook?.test(reading, condition, row) ??
    `((${statement.embed(condition.build((column) => statement.toSql(row(column))))}) is true)`
  );
}

export function actorPasses(reading: Reading, test: ActorTest): string {
  const { person, statement, users } = reading;
  switch (test.kind) {
    case 'constant':
      return truth(test.value);
    case 'request':
      statement.reusable = false;
      return (
        reading.outlook?.test(reading, test) ??
        truth((person.request && test.test(person.request)) ?? !reading.favourable)
      );
    case 'signedIn':
      return truth(person.key !== null);
    case 'staff':
      return person.flag('staff');
    case 'user': {
      const key = keyOfId({ key: [users.key] }, test.id);
      if (person.key === null || key === undefined) return FALSE;
      return `(${person.key} = ${statement.text(key)})`;
    }
    case 'attribute': {
      const known = person.key === null ? false : person.attributes?.get(test);
      if (known !== undefined) return truth(known);
      return compare(reading, test.column, person.column(test.column), test.comparison);
    }
  }
}

/** A link from a row, as parts of a query. */
export interface Followed {
  /** The tables that it adds. */
  from: string[];
  /** How they join. */
  on: string;
  /** The key that it leads to, for finding the row that has that key. */
  to: string[];
  /** The same key, for finding the rows that lead to it. */
  back: LinkKey;
}

/** With `joinRow`, it goes through that row of the join table, which the query already has. */
export function follow(reading: Reading, link: Link, row: Row, joinRow?: Row): Followed {
  const { join } = link;
  if (!join) return { from: [], ...keyIn(link, row) };
  const joined = joinRow ? { from: undefined, row: joinRow } : reading.statement.scan(join.table);
  const key = keyIn(link, joined.row);
  const on = and(
    ...join.on.map(([own, other]) => sameKeyValue([other, joined.row(other)], [own, row(own)])),
    ...join.conditions.map((condition) => conditionHolds(reading, condition, joined.row)),
    key.on,
  );
  return { ...key, from: joined.from ? [joined.from] : [], on };
}

/** The key in the row that has the link's columns. */
function keyIn(link: Link, row: Row): Omit<Followed, 'from'> {
  const held = link.to.map((column): ColumnValue => [column, row(column)]);
  const to = held.map((each, index) => asKeyValue(each, link.key[index] ?? each[0]));
  return { on: notNull(to), to, back: linkKey(held, link) };
}

/** Whether the link leads from `row` to some key that passes `test`. */
export function leadsTo(
  reading: Reading,
  link: Link,
  row: Row,
  test: (key: string[], back: LinkKey) => string,
): string {
  const { from, on, to, back } = follow(reading, link, row);
  const condition = and(test(to, back), on);
  const leads = from.length === 0 ? condition : exists(from.join(', '), condition);
  return reading.batch?.row === row ? rowByRow(leads) : leads;
}
