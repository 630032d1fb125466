import { is } from 'drizzle-orm';
import { type PgColumn, PgEnumColumn } from 'drizzle-orm/pg-core';
import { dimensionsOf, elementOf, sqlTypeOf } from '../drizzle/index.ts';
import { literal, type SqlText, sqlText } from '../sql/index.ts';

/** How one column of a key is written as text, and read back. */
export interface KeyPart {
  /** The SQL type that the text is cast to. With none, the column itself is compared as text. */
  cast: SqlText | undefined;
  /** The canonical spelling of `text`, or undefined if no value of the column is written so. */
  canonical(text: string): string | undefined;
  /** SQL for the canonical text of a value, whatever the connection's time zone and date style. */
  toText(value: SqlText): SqlText;
  /** SQL for the value whose canonical text this is, and for NULL if there is none. It never fails. */
  fromText?(text: SqlText): SqlText;
}

const asText = (value: SqlText): SqlText => sqlText`${value}::text`;
// Ambit's tables and recursive queries hold keys in the default collation, whatever the column's own.
const asPlainText = (value: SqlText): SqlText => sqlText`(${value}::text collate "default")`;
const asIso = (value: SqlText): SqlText => sqlText`(to_json(${value}) #>> '{}')`;

/** `respell` writes an accepted text as Postgres writes its value. */
function part(
  cast: SqlText | undefined,
  accepts: (text: string) => boolean,
  toText = asText,
  respell = (text: string) => text,
): KeyPart {
  return { cast, toText, canonical: (text) => (accepts(text) ? respell(text) : undefined) };
}

const withoutPadding = (text: string): string => text.replace(/(?<! ) +$/, '');
const withShortFraction = (text: string): string => text.replace(/(?:\.0+|(\.\d*[1-9])0+)(Z?)$/, '$1$2');

/** With no scale in its type, a value has as many decimals as it was stored with. */
function numeric(sqlType: string): KeyPart {
  const declared = /\(\d+(?:, ?(\d+))?\)/.exec(sqlType);
  const respell = (text: string): string => {
    const [whole = '', given = ''] = text.split('.');
    const decimals = declared ? given.replace(/0+$/, '').padEnd(Number(declared[1] ?? 0), '0') : given;
    const digits = `${whole.replace(/^-?0*(?=\d)/, '')}${decimals && '.'}${decimals}`;
    return /^-.*[1-9]/.test(text) ? `-${digits}` : digits;
  };
  return part(sqlText`numeric`, (text) => /^-?\d{1,500}(\.\d{1,500})?$/.test(text), asText, respell);
}

/** Only CASE keeps Postgres from trying a cast before its test. Some collations allow no patterns. */
function ifMatches(text: SqlText, pattern: RegExp, value: SqlText): SqlText {
  return sqlText`(case when ${text} collate "C" ~ ${literal(pattern.source)} then ${value} end)`;
}

function integer(cast: SqlText, bits: number): KeyPart {
  const most = 2n ** BigInt(bits - 1) - 1n;
  const inRange = (text: SqlText): SqlText =>
    sqlText`case when ${text}::numeric between ${-most - 1n} and ${most} then ${text}::${cast} end`;
  return {
    ...part(cast, (text) => INTEGER.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text)),
    fromText: (text) => ifMatches(text, INTEGER, inRange(text)),
  };
}

function uuid(): KeyPart {
  return {
    ...part(
      sqlText`uuid`,
      (text) => UUID.test(text.toLowerCase()),
      asText,
      (text) => text.toLowerCase(),
    ),
    fromText: (text) => ifMatches(text, UUID, sqlText`${text}::uuid`),
  };
}

function isText(text: string): boolean {
  return !text.includes('\0') && !/\p{Surrogate}/u.test(text);
}

function isMoment(shape: RegExp): (text: string) => boolean {
  return (text) => {
    const day = text.slice(0, 10);
    return shape.test(text) && !day.startsWith('0000') && new Date(day).toJSON()?.startsWith(day) === true;
  };
}

const DAY = String.raw`^\d{4}-\d\d-\d\d`;
const TIME = String.raw`T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,6})?`;
// These two go into SQL as well.
const INTEGER = /^(0|-?[1-9][0-9]{0,18})$/;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

const KEY_PARTS: [sqlType: RegExp, part: KeyPart][] = [
  [/^(smallint|smallserial)$/, integer(sqlText`smallint`, 16)],
  [/^(integer|serial)$/, integer(sqlText`integer`, 32)],
  [/^(bigint|bigserial)$/, integer(sqlText`bigint`, 64)],
  [/^uuid$/, uuid()],
  [/^(text|varchar(\(\d+\))?)$/, part(sqlText`text`, isText, asPlainText)],
  [/^char(\(\d+\))?$/, part(sqlText`bpchar`, isText, asPlainText, withoutPadding)],
  [/^date$/, part(sqlText`date`, isMoment(new RegExp(`${DAY}$`)), asIso)],
  [
    /^timestamp ?(\(\d\))?$/,
    part(sqlText`timestamp`, isMoment(new RegExp(`${DAY}${TIME}$`)), asIso, withShortFraction),
  ],
  [
    /^timestamp.* with time zone$/,
    part(
      sqlText`timestamptz`,
      isMoment(new RegExp(`${DAY}${TIME}Z$`)),
      (value) => sqlText`(${asIso(sqlText`${value} at time zone 'UTC'`)} || 'Z')`,
      withShortFraction,
    ),
  ],
];

const ANY_OTHER = part(undefined, isText, asPlainText);
const known = new WeakMap<PgColumn, KeyPart>();

const isEnum = (column: PgColumn): boolean => is(column, PgEnumColumn) && dimensionsOf(column) === 0;

export function keyPartOf(column: PgColumn): KeyPart {
  let found = known.get(column);
  if (!found) {
    found = partOfType(isEnum(column) ? '' : sqlTypeOf(column));
    known.set(column, found);
  }
  return found;
}

/** As `keyPartOf`, and for an array column, of its items. */
export function itemPartOf(column: PgColumn): KeyPart {
  return partOfType(is(elementOf(column), PgEnumColumn) ? '' : elementOf(column).getSQLType());
}

function partOfType(sqlType: string): KeyPart {
  if (/^numeric(\(.*\))?$/.test(sqlType)) return numeric(sqlType);
  return KEY_PARTS.find(([pattern]) => pattern.test(sqlType))?.[1] ?? ANY_OTHER;
}

export function isTextColumn(column: PgColumn): boolean {
  return !isEnum(column) && /^(text|citext|(var)?char(\(\d+\))?)$/.test(sqlTypeOf(column));
}

/** Whether `column` is text, and so can only spell out the values of `key`, whose type is another. */
export function spellsKey(column: PgColumn, key: PgColumn): boolean {
  const { cast } = keyPartOf(key);
  return isTextColumn(column) && !isTextColumn(key) && (cast !== undefined || isEnum(key));
}
