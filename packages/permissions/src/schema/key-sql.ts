import { type HasKey, isTextColumn, keyPartOf } from '../policy/index.ts';
import { and, FALSE, joinText, type SqlText, sqlText, truth } from '../sql/index.ts';

// Throughout, `values` is SQL for each column of a type's key, or of a foreign key to it, and `text` is
// SQL for a canonical key. A type with no table has one imaginary row, whose key is empty.

export function encodeKey({ key }: HasKey, values: readonly SqlText[]): SqlText {
  const parts = key.map((column, index) => keyPartOf(column).toText(partOf(values, index)));
  if (parts.length <= 1) return parts[0] ?? sqlText`''::text`;
  const escaped = parts.map((part) => sqlText`replace(replace(${part}, '%', '%25'), ',', '%2C')`);
  return sqlText`(${joinText(escaped, sqlText` || ',' || `)})`;
}

function partOf(values: readonly SqlText[], index: number): SqlText {
  const value = values[index];
  if (value === undefined) throw new Error('A key was given fewer values than it has columns.');
  return value;
}

/** The key's columns, typed so that an index can find them. */
export function decodeKey({ key }: HasKey, text: SqlText): SqlText[] {
  return key.map((column, index) => {
    const part =
      key.length === 1
        ? text
        : sqlText`replace(replace(split_part(${text}, ',', ${index + 1}), '%2C', ','), '%25', '%')`;
    return sqlText`${part}::${keyPartOf(column).cast ?? sqlText`text`}`;
  });
}

/** Whether `decodeKey` is sure not to fail on a text. For a type of key that has no safe cast, it never is. */
export function isDecodableKey({ key: [only, ...more] }: HasKey, text: SqlText): SqlText {
  if (!only || more.length > 0) return FALSE;
  const { fromText } = keyPartOf(only);
  return fromText ? sqlText`(${fromText(text)} is not null)` : truth(isTextColumn(only));
}

function comparable({ key }: HasKey, values: readonly SqlText[]): SqlText[] {
  return key.map((column, index) =>
    keyPartOf(column).cast ? partOf(values, index) : sqlText`${partOf(values, index)}::text`,
  );
}

export function sameKey(type: HasKey, values: readonly SqlText[], others: readonly SqlText[]): SqlText {
  const theirs = comparable(type, others);
  return and(...comparable(type, values).map((value, index) => sqlText`${value} = ${partOf(theirs, index)}`));
}

export function keyIs(type: HasKey, values: readonly SqlText[], text: SqlText): SqlText {
  return sameKey(type, values, decodeKey(type, text));
}

/** The key is among those that `query` selects. Postgres runs the query once, and then uses an index. */
export function keyInQuery(type: HasKey, values: readonly SqlText[], query: SqlText): SqlText {
  const [only, ...more] = comparable(type, values);
  if (only === undefined) return sqlText`exists (${query})`;
  return more.length === 0
    ? sqlText`${only} = any (array(${decoded(type, query)}))`
    : keyInSet(type, values, query);
}

/** As `keyInQuery`, for testing rows that were found some other way. Postgres hashes the keys. */
export function keyInSet(type: HasKey, values: readonly SqlText[], query: SqlText): SqlText {
  return sqlText`(${comparable(type, values)}) in (${decoded(type, query)})`;
}

function decoded(type: HasKey, query: SqlText): SqlText {
  // "offset 0" keeps the casts from being tried on other types' keys before the query has filtered them out.
  return sqlText`select ${decodeKey(type, sqlText`found.key`)} from (${query} offset 0) found (key)`;
}

/** A canonical key as an item of the array that `keyInArray` takes, so that the array needs no casting. */
export function keyItem(type: HasKey, text: SqlText): SqlText {
  const [only, ...more] = decodeKey(type, text);
  return only && more.length === 0 ? only : text;
}

/** The key is in `array`, which is SQL for an array parameter of canonical keys, or for an array of `keyItem`s. */
export function keyInArray(type: HasKey, values: readonly SqlText[], array: SqlText): SqlText {
  const [column, ...more] = type.key;
  if (!column || more.length > 0) return keyInQuery(type, values, sqlText`select unnest(${array}::text[])`);
  return sqlText`${partOf(comparable(type, values), 0)} = any (${array}::${keyPartOf(column).cast ?? sqlText`text`}[])`;
}

/** The text of a Postgres array. Drivers differ over how they send arrays, and agree on text. */
export function arrayText(items: readonly string[]): string {
  return `{${items.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}
