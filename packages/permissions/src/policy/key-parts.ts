import { is } from 'drizzle-orm';
import { type PgColumn, PgEnumColumn } from 'drizzle-orm/pg-core';

/** How one column of a key is written as text, and read back. */
export interface KeyPart {
  /** The SQL type that the text is cast to. With none, the column itself is compared as text. */
  cast: string | undefined;
  /** The canonical spelling of `text`, or undefined if no value of the column is spelt so. */
  canonical(text: string): string | undefined;
  /** SQL for the canonical text of a value, whatever the connection's time zone and date style. */
  toText(value: string): string;
}

const asText = (value: string): string => `${value}::text`;
// Ambit's tables and recursive queries hold keys in the default collation, whatever the column's own.
const asPlainText = (value: string): string => `(${value}::text collate "default")`;
const asIso = (value: string): string => `(to_json(${value}) #>> '{}')`;

/** `respell` writes an accepted text as Postgres writes its value. */
function part(
  cast: string | undefined,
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
  return part('numeric', (text) => /^-?\d{1,500}(\.\d{1,500})?$/.test(text), asText, respell);
}

function integer(cast: string, bits: number): KeyPart {
  return part(
    cast,
    (text) => /^(0|-?[1-9]\d{0,18})$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text),
  );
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
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

const PARTS: [sqlType: RegExp, part: KeyPart][] = [
  [/^(smallint|smallserial)$/, integer('smallint', 16)],
  [/^(integer|serial)$/, integer('integer', 32)],
  [/^(bigint|bigserial)$/, integer('bigint', 64)],
  [/^uuid$/, { cast: 'uuid', toText: asText, canonical: (text) => text.match(UUID)?.[0].toLowerCase() }],
  [/^(text|varchar(\(\d+\))?)$/, part('text', isText, asPlainText)],
  [/^char(\(\d+\))?$/, part('bpchar', isText, asPlainText, withoutPadding)],
  [/^date$/, part('date', isMoment(new RegExp(`${DAY}$`)), asIso)],
  [
    /^timestamp ?(\(\d\))?$/,
    part('timestamp', isMoment(new RegExp(`${DAY}${TIME}$`)), asIso, withShortFraction),
  ],
  [
    /^timestamp.* with time zone$/,
    part(
      'timestamptz',
      isMoment(new RegExp(`${DAY}${TIME}Z$`)),
      (value) => `(${asIso(`${value} at time zone 'UTC'`)} || 'Z')`,
      withShortFraction,
    ),
  ],
];

const ANY_OTHER = part(undefined, isText, asPlainText);
const known = new WeakMap<PgColumn, KeyPart>();

export function keyPartOf(column: PgColumn): KeyPart {
  let found = known.get(column);
  if (!found) {
    const sqlType = is(column, PgEnumColumn) ? '' : column.getSQLType();
    found = /^numeric(\(.*\))?$/.test(sqlType)
      ? numeric(sqlType)
      : (PARTS.find(([pattern]) => pattern.test(sqlType))?.[1] ?? ANY_OTHER);
    known.set(column, found);
  }
  return found;
}
