import { is, Param, SQL, type SQLChunk, StringChunk, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { sqlTypeOf, textOf } from '../../drizzle/index.ts';
import type { Session } from '../../engine/index.ts';
import { leavesOf, type TermOf } from '../../policy/index.ts';
import { buildQuery } from '../../schema/index.ts';
import { type SqlText, sqlText, trusted } from '../../sql/index.ts';

// A `matches` rule is the developer's own SQL, so whether time alone can change its outcome is read from its text.

export type Matches = TermOf<'matches'>;

/** `clock`: it compares the row's dates with the present, and can be asked about other times. `unknown`: it might do anything. */
export type Timing = 'timeless' | 'clock' | 'unknown';

const CLOCK =
  /\b(?:pg_catalog\.)?(?:(?:now|(?:transaction|statement|clock)_timestamp)\s*\(\s*\)|(current_timestamp|current_date|localtimestamp)\b(?:\s*\(\s*\d\s*\))?)/gi;
const UNFORESEEABLE =
  /\b((current_time|localtime)\b|(timeofday|age|random|current_setting)\s*\()|'(now|today|tomorrow|yesterday)'/i;
/** With these, a test of the clock can change its outcome again and again. */
const PERIODIC = /\b(extract|date_part|to_char|select|mod|overlaps)\b|::\s*time\b|\bas\s+time\b|%/i;
/** It can begin to hold and then cease to, so that to try the two ends of a period is not enough. */
const WINDOW = /\bbetween\b|<>|!=|[^<>]=|@>|<@|&&/i;
/** These move the moment of change away from the row's dates. */
const SHIFT = /[+-]|\bat\s+time\s+zone\b|\b(timezone|date_\w+|make_\w+|to_date|to_timestamp)\s*\(/i;
const STRING = /'(?:[^']|'')*'/g;
const DATE_STRING = /'\d{4}-\d\d/;
/** The shifts that can be followed: of a column by a fixed interval, and to a fixed zone. `""` stands for a column. */
const INTERVAL = /""\s*([+-]\s*interval\s*'[\w .]+')(?!\s*[-+*/\w]*\s*(?:interval|\d|""))/gi;
const ZONE = /\bat\s+time\s+zone\s+('[\w/+-]+')/gi;
/** A parameter this close to the present is taken for a reading of Node's clock. */
const JUST_NOW_MS = 60_000;

export const isDate = (column: PgColumn): boolean =>
  /^(date|timestamp[^[]*|(ts|tstz|date)range)$/.test(sqlTypeOf(column));

const hasZone = (column: PgColumn): boolean => /with time zone|tz/.test(sqlTypeOf(column));

export function timingOf(session: Session, mutableFunctions: readonly string[], leaf: Matches): Timing {
  const { sql: text, params } = render(session, leaf);
  const isOpaque =
    UNFORESEEABLE.test(text) ||
    functionsIn(text).some((name) => mutableFunctions.includes(name)) ||
    params.some(mayBeNodesClock);
  if (isOpaque) return 'unknown';

  const readings = text.match(CLOCK)?.length ?? 0;
  if (readings === 0) return 'timeless';
  const dates = leaf.columns.filter(isDate);
  const followed = text.replace(INTERVAL, '""');
  const rest = (dates.some(hasZone) ? followed : followed.replace(ZONE, '')).replace(STRING, "''");
  const isShifted = SHIFT.test(rest) || DATE_STRING.test(text);
  const hasShiftedWindow = isShifted && (readings > 1 || WINDOW.test(rest));
  const isReplaceable = !render(session, leaf, 'null').sql.match(CLOCK);
  return isReplaceable && dates.length > 0 && !PERIODIC.test(rest) && !hasShiftedWindow ? 'clock' : 'unknown';
}

/** SQL for the instants at which a test of the clock may change its outcome on a row. */
export function turningPoints(
  session: Session,
  leaf: Matches,
  valueOfColumn: (column: PgColumn) => SqlText,
): SqlText[] {
  const { sql: text } = render(session, leaf);
  const found = (pattern: RegExp): SqlText[] => [
    ...new Set([...text.matchAll(pattern)].map(([, part = '']) => trusted(part))),
  ];
  const comparesDays = /\bdate(range)?\b|current_date/i.test(text);

  return leaf.columns.filter(isDate).flatMap((column) => {
    const value = valueOfColumn(column);
    const bounds = sqlTypeOf(column).endsWith('range')
      ? [sqlText`lower(${value})`, sqlText`upper(${value})`]
      : [value];
    const shifted = bounds.flatMap((bound) => [
      bound,
      ...found(INTERVAL).map((shift) => sqlText`(${bound} ${shift})`),
    ]);
    const midnights = shifted.flatMap((date) =>
      comparesDays ? [sqlText`${date}::date`, sqlText`(${date}::date + 1)`] : [],
    );
    const zones = hasZone(column) ? [] : found(ZONE);
    return [...shifted, ...midnights].flatMap((date) => [
      sqlText`${date}::timestamptz`,
      ...zones.map((zone) => sqlText`(${date}::timestamp at time zone ${zone})`),
    ]);
  });
}

/** The test's SQL, with each reading of the clock replaced by `instant`. */
export function atInstant(leaf: Matches, column: (column: PgColumn) => SQL, instant: string): SQL {
  const casts: Record<string, string> = { current_date: '::date', localtimestamp: '::timestamp' };
  // Drizzle sends a time for a column with no zone as it is in UTC.
  const nodesClock = leaf.columns.some(hasZone) ? instant : `(${instant} at time zone 'UTC')`;
  const replace = (chunk: SQLChunk): SQLChunk => {
    if (is(chunk, SQL)) return sql.fromList(chunk.queryChunks.map(replace));
    if (isJustNow(is(chunk, Param) ? chunk.value : chunk)) return new StringChunk(nodesClock);
    if (!is(chunk, StringChunk)) return chunk;
    return new StringChunk(
      textOf(chunk).replace(CLOCK, (_, word = '') => `${instant}${casts[word.toLowerCase()] ?? ''}`),
    );
  };
  return sql.fromList(leaf.build(column).queryChunks.map(replace));
}

export function functionsCalledBy(session: Session): string[] {
  const leaves = session.settings.declared.relations
    .flatMap(({ term }) => leavesOf(term))
    .flatMap(({ leaf }) => ('link' in leaf ? (leaf.link.join?.conditions ?? []) : leaf));
  const calls = [...new Set(leaves)].flatMap((leaf) =>
    leaf.kind === 'matches' ? functionsIn(render(session, leaf).sql) : [],
  );
  return [...new Set(calls)];
}

function render({ db }: Session, leaf: Matches, instant = 'now()'): { sql: string; params: unknown[] } {
  return buildQuery(
    db,
    atInstant(leaf, () => sql.raw('""'), instant),
  );
}

function functionsIn(text: string): string[] {
  return [...text.matchAll(/(?:"([^"]+)"|(\w+))\s*\(/g)].map(
    ([, quoted, bare = '']) => quoted ?? bare.toLowerCase(),
  );
}

function isJustNow(value: unknown): boolean {
  const isTime =
    value instanceof Date || (typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value));
  return isTime && Math.abs(new Date(value).getTime() - Date.now()) < JUST_NOW_MS;
}

function mayBeNodesClock(value: unknown): boolean {
  return value instanceof Date || /^(\d{4}-\d\d-\d\d|\d{10,}(\.\d+)?$|now$|today$)/i.test(String(value));
}
