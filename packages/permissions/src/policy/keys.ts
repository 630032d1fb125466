import type { PgColumn } from 'drizzle-orm/pg-core';
import { dataTypeOf } from '../drizzle/index.ts';
import { keyPartOf } from './key-parts.ts';

/**
 * Identifies a row. For a key of one integer column it is that number or bigint; otherwise it is the
 * key's canonical text. `String(id)` is always that text, and is accepted wherever an id is.
 */
export type RowId = string | number | bigint;

export interface HasKey {
  readonly key: readonly PgColumn[];
}

/**
 * The id of a row with a composite key: its parts joined by commas, with `%` and `,` percent-encoded.
 *
 * @example compositeId(7, 'a,b') === '7,a%2Cb'
 */
export function compositeId(...parts: RowId[]): string {
  if (parts.length === 1) return String(parts[0]);
  return parts.map((part) => String(part).replaceAll('%', '%25').replaceAll(',', '%2C')).join(',');
}

/** The text of each of the key's columns, or undefined if no row could have this id. */
function keyPartsOf({ key }: HasKey, id: RowId): string[] | undefined {
  if (typeof id === 'number' && !Number.isSafeInteger(id)) return undefined;
  const text = String(id);
  const parts =
    key.length === 1
      ? [text]
      : text.split(',').map((part) => part.replaceAll('%2C', ',').replaceAll('%25', '%'));
  if (parts.length !== key.length || compositeId(...parts) !== text) return undefined;
  const canonical = key.flatMap((column, index) => keyPartOf(column).canonical(parts[index] ?? '') ?? []);
  return canonical.length === key.length ? canonical : undefined;
}

/** The canonical text of an id, or undefined if no row could have it. */
export function keyOfId(type: HasKey, id: RowId): string | undefined {
  const parts = keyPartsOf(type, id);
  return parts && compositeId(...parts);
}

/** The id that a key's canonical text stands for. */
export function idOfKey({ key }: HasKey, text: string): RowId {
  const [column] = key;
  if (!column || key.length > 1) return text;
  const dataType = dataTypeOf(column);
  if (dataType === 'bigint') return BigInt(text);
  const number = Number(text);
  return dataType === 'number' && Number.isSafeInteger(number) && String(number) === text ? number : text;
}
