import type { Session, SqlRow, Statement } from '../../engine/index.ts';
import { type SqlText, sqlText } from '../../sql/index.ts';
import { atInstant, type Matches, turningPoints } from './clock-text.ts';

/** From one instant up to, and not including, another. Each is SQL for a `timestamptz`. */
export interface Period {
  from: SqlText;
  to: SqlText;
}

/** A test of the clock, on one row of one statement. */
export interface ClockTest {
  session: Session;
  statement: Statement;
  leaf: Matches;
  row: SqlRow;
}

export const NOW = sqlText`statement_timestamp()`;
export const FROM_NOW_ON: Period = { from: NOW, to: sqlText`'infinity'::timestamptz` };

/** Stands for "never". Postgres before 17 cannot subtract from infinity. */
const FAR_FUTURE = sqlText`'9000-01-01T00:00:00Z'::timestamptz`;
const TICK = sqlText`interval '1 microsecond'`;

/**
 * SQL for whether a test of the clock holds all through a period, or at any time in it. Its outcome can only
 * change at one of its turning points, or once between the period's ends, so those instants stand for all.
 */
export function holdsDuring(
  { session, statement, leaf, row }: ClockTest,
  { from, to }: Period,
  when: 'always' | 'ever',
): SqlText {
  const times = statement.alias();
  const last = sqlText`least(${to}, ${FAR_FUTURE}) - ${TICK}`;
  const around = turningPoints(session, leaf, row).flatMap((date) => [
    sqlText`${date} - ${TICK}`,
    date,
    sqlText`${date} + ${TICK}`,
  ]);
  const condition = atInstant(leaf, (column) => statement.toSql(row(column)), `${times}.instant`);
  const someInstant = (outcome: SqlText): SqlText =>
    sqlText`exists (select from unnest(array[${[from, last, ...around]}]) ${times} (instant)
      where ${times}.instant between ${from} and ${last} and (${statement.embed(condition)}) ${outcome})`;
  return when === 'ever'
    ? someInstant(sqlText`is true`)
    : sqlText`(not ${someInstant(sqlText`is not true`)})`;
}

/** SQL for the first turning point after which a test of the clock never holds again; NULL if there is none. */
export function endOf(test: ClockTest): SqlText {
  const ends = test.statement.alias();
  const dates = turningPoints(test.session, test.leaf, test.row);
  const holdsLater = holdsDuring(test, { ...FROM_NOW_ON, from: sqlText`${ends}.date + ${TICK}` }, 'ever');
  return sqlText`(select min(${ends}.date) from unnest(array[${dates}]) ${ends} (date)
    where ${ends}.date > ${NOW} and ${ends}.date < ${FAR_FUTURE} - ${TICK} and not ${holdsLater})`;
}
