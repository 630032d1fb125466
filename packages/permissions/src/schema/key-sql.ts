import { type HasKey, keyPartOf } from '../policy/index.ts';
import { and } from './sql-text.ts';

// Throughout, `values` is SQL for each column of a type's key, or of a foreign key to it, and `text` is
// SQL for a canonical key. A type with no table has one imaginary row, whose key is empty.

export function encodeKey({ key }: HasKey, values: readonly string[]): string {
  const parts = key.map((column, index) => keyPartOf(column).toText(`${values[index]}`));
  if (parts.length <= 1) return parts[0] ?? `''::text`;
  return `(${parts.map((part) => `replace(replace(${part}, '%', '%25'), ',', '%2C')`).join(` || ',' || `)})`;
}

/** The key's columns, typed so that an index can find them. */
export function decodeKey({ key }: HasKey, text: string): string[] {
  return key.map((column, index) => {
    const part =
      key.length === 1
        ? text
        : `replace(replace(split_part(${text}, ',', ${index + 1}), '%2C', ','), '%25', '%')`;
    return `${part}::${keyPartOf(column).cast ?? 'text'}`;
  });
}

function comparable({ key }: HasKey, values: readonly string[]): string[] {
  return key.map((column, index) => (keyPartOf(column).cast ? `${values[index]}` : `${values[index]}::text`));
}

export function sameKey(type: HasKey, values: readonly string[], others: readonly string[]): string {
  const theirs = comparable(type, others);
  return and(...comparable(type, values).map((value, index) => `${value} = ${theirs[index]}`));
}

export function keyIs(type: HasKey, values: readonly string[], text: string): string {
  return sameKey(type, values, decodeKey(type, text));
}

/** The key is among those that `query` selects. Postgres runs the query once, and then uses an index. */
export function keyInQuery(type: HasKey, values: readonly string[], query: string): string {
  const [only, ...more] = comparable(type, values);
  if (only === undefined) return `exists (${query})`;
  return more.length === 0 ? `${only} = any (array(${decoded(type, query)}))` : keyInSet(type, values, query);
}

/** As `keyInQuery`, for testing rows that were found some other way. Postgres hashes the keys. */
export function keyInSet(type: HasKey, values: readonly string[], query: string): string {
  return `(${comparable(type, values).join(', ')}) in (${decoded(type, query)})`;
}

function decoded(type: HasKey, query: string): string {
  // "offset 0" keeps the casts from being tried on other types' keys before the query has filtered them out.
  return `select ${decodeKey(type, 'found.key').join(', ')} from (${query} offset 0) found (key)`;
}

/** A canonical key as an item of the array that `keyInArray` takes, so that the array needs no casting. */
export function keyItem(type: HasKey, text: string): string {
  const [only, ...more] = decodeKey(type, text);
  return only && more.length === 0 ? only : text;
}

/** The key is in `array`, which is SQL for an array parameter of canonical keys, or for an array of `keyItem`s. */
export function keyInArray(type: HasKey, values: readonly string[], array: string): string {
  const [column, ...more] = type.key;
  if (!column || more.length > 0) return keyInQuery(type, values, `select unnest(${array}::text[])`);
  return `${comparable(type, values)[0]} = any (${array}::${keyPartOf(column).cast ?? 'text'}[])`;
}

/** The text of a Postgres array. Drivers differ over how they send arrays, and agree on text. */
export function arrayText(items: readonly string[]): string {
  return `{${items.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}
