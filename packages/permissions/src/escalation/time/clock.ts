import { is, SQL, type SQLChunk, StringChunk, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Row, Statement } from '../../engine/compile/statement.ts';
import type { Session } from '../../engine/session.ts';
import { leavesOf, type TermOf } from '../../policy/terms.ts';
import { buildQuery } from '../../schema/database.ts';

// A `matches` rule is the developer's own SQL, so whether time alone can change its outcome is read from its text.

type Matches = TermOf<'matches'>;

/** From one instant up to, and not including, another. Each is SQL for a `timestamptz`. */
export interface Period {
  from: string;
  to: string;
}

export const NOW = 'statement_timestamp()';
export const FROM_NOW_ON: Period = { from: NOW, to: `'infinity'::timestamptz` };

/** `clock`: it compares the row's dates with the present, and can be asked about other times. `unknown`: it might do anything. */
export type Timing = 'timeless' | 'clock' | 'unknown';

const CLOCK =
  /\b(?:pg_catalog\.)?(?:(?:now|(?:transaction|statement|clock)_timestamp)\s*\(\s*\)|(current_timestamp|current_date|localtimestamp)\b(?:\s*\(\s*\d\s*\))?)/gi;
const UNFORESEEABLE =
  /\b((current_time|localtime)\b|(timeofday|age|random|current_setting)\s*\()|'(now|today|tomorrow|yesterday)'/i;
/** With these, a test of the clock can change its outcome at times that the row's dates do not show. */
const PERIODIC = /\b(extract|date_part|to_char|select|mod|overlaps)\b|::\s*time\b|\bas\s+time\b|%|@>|<@|&&/i;
const WINDOW = /\bbetween\b|<>|!=|[^<>]=/i;
/** Stands for "never". Postgres before 17 cannot subtract from infinity. */
const FAR_FUTURE = `'9000-01-01T00:00:00Z'::timestamptz`;
const TICK = `interval '1 microsecond'`;

function render({ db }: Session, condition: SQL): { sql: string; params: unknown[] } {
  return buildQuery(db, condition);
}

const withPlainColumns = (leaf: Matches): SQL => leaf.build(() => sql.raw('""'));

function functionsIn(text: string): string[] {
  return [...text.matchAll(/(?:"([^"]+)"|(\w+))\s*\(/g)].map(
    ([, quoted, bare = '']) => quoted ?? bare.toLowerCase(),
  );
}

export function functionsCalledBy(session: Session): string[] {
  const leaves = session.settings.declared.relations
    .flatMap(({ term }) => leavesOf(term))
    .flatMap(({ leaf }) => ('link' in leaf ? (leaf.link.join?.conditions ?? []) : leaf));
  const calls = [...new Set(leaves)].flatMap((leaf) =>
    leaf.kind === 'matches' ? functionsIn(render(session, withPlainColumns(leaf)).sql) : [],
  );
  return [...new Set(calls)];
}

function datesOf({ columns }: Matches): PgColumn[] {
  return columns.filter((column) => /^(date|timestamp[^[]*)$/.test(column.getSQLType()));
}

export function timingOf(session: Session, mutableFunctions: readonly string[], leaf: Matches): Timing {
  const condition = withPlainColumns(leaf);
  const { sql: text, params } = render(session, condition);
  const isOpaque =
    UNFORESEEABLE.test(text) ||
    functionsIn(text).some((name) => mutableFunctions.includes(name)) ||
    params.some(mayBeNodesClock);
  if (isOpaque) return 'unknown';

  const readings = text.match(CLOCK)?.length ?? 0;
  if (readings === 0) return 'timeless';
  const hasShiftedWindow = /[+-]/.test(text) && (readings > 1 || WINDOW.test(text));
  const isReplaceable = !render(session, withClock(condition, 'null')).sql.match(CLOCK);
  return isReplaceable && datesOf(leaf).length > 0 && !PERIODIC.test(text) && !hasShiftedWindow
    ? 'clock'
    : 'unknown';
}

function mayBeNodesClock(value: unknown): boolean {
  return value instanceof Date || /^(\d{4}-\d\d-\d\d|\d{10,}(\.\d+)?$|now$|today$)/i.test(String(value));
}

function withClock(condition: SQL, instant: string): SQL {
  const casts: Record<string, string> = { current_date: '::date', localtimestamp: '::timestamp' };
  const replace = (chunk: SQLChunk): SQLChunk => {
    if (is(chunk, SQL)) return sql.fromList(chunk.queryChunks.map(replace));
    if (!is(chunk, StringChunk)) return chunk;
    return new StringChunk(
      chunk.value.join('').replace(CLOCK, (_, word = '') => `${instant}${casts[word.toLowerCase()] ?? ''}`),
    );
  };
  return sql.fromList(condition.queryChunks.map(replace));
}

/**
 * SQL for whether a test of the clock holds all through a period, or at any time in it. Its outcome can only
 * change at one of the row's dates, or once between the period's ends, so those instants stand for all.
 */
export function holdsDuring(
  statement: Statement,
  leaf: Matches,
  row: Row,
  { from, to }: Period,
  when: 'always' | 'ever',
): string {
  const times = statement.alias();
  const last = `least(${to}, ${FAR_FUTURE}) - ${TICK}`;
  const around = datesOf(leaf).flatMap((column) => {
    const date = `${row(column)}::timestamptz`;
    return [`${date} - ${TICK}`, date, `${date} + ${TICK}`];
  });
  const condition = withClock(
    leaf.build((column) => statement.toSql(row(column))),
    `${times}.instant`,
  );
  const someInstant = (outcome: string): string =>
    `exists (select from unnest(array[${[from, last, ...around].join(', ')}]) ${times} (instant)
      where ${times}.instant between ${from} and ${last} and (${statement.embed(condition)}) ${outcome})`;
  return when === 'ever' ? someInstant('is true') : `(not ${someInstant('is not true')})`;
}

/** SQL for the first of the row's dates after which a test of the clock never holds again; NULL if there is none. */
export function endOf(statement: Statement, leaf: Matches, row: Row): string {
  const ends = statement.alias();
  const dates = datesOf(leaf).map((column) => `${row(column)}::timestamptz`);
  const holdsLater = holdsDuring(
    statement,
    leaf,
    row,
    { ...FROM_NOW_ON, from: `${ends}.date + ${TICK}` },
    'ever',
  );
  return `(select min(${ends}.date) from unnest(array[${dates.join(', ')}]) ${ends} (date)
    where ${ends}.date > ${NOW} and ${ends}.date < ${FAR_FUTURE} - ${TICK} and not ${holdsLater})`;
}
