import type { PgColumn } from 'drizzle-orm/pg-core';
import { type HasKey, isTextColumn, keyPartOf, spellsKey } from '../policy/index.ts';
import { and, type SqlText, sqlText } from '../sql/index.ts';

// A link's column may be text where the key is not, as a polymorphic parent's is. It then holds the key's
// canonical text, and any other text leads nowhere. Each side is compared in its own type, for its own index.

/** A column, and SQL for its value in some row. */
export type ColumnValue = readonly [column: PgColumn, value: SqlText];

/** A key as a link's columns hold it. Compared through these, it lets an index on those columns find rows. */
export interface LinkKey extends HasKey {
  readonly values: readonly SqlText[];
}

/** A link's value in the type of the key column that it points to: NULL if no key is written so. */
export function asKeyValue([column, value]: ColumnValue, key: PgColumn): SqlText {
  if (spellsKey(column, key)) return keyPartOf(key).fromText?.(sqlText`${value}::text`) ?? value;
  return spellsKey(key, column) ? keyPartOf(column).toText(value) : value;
}

export function linkKey(held: readonly ColumnValue[], { key }: HasKey): LinkKey {
  const parts = held.map(([column, value], index): ColumnValue => {
    const target = key[index] ?? column;
    return spellsKey(column, target) ? [column, value] : [target, asKeyValue([column, value], target)];
  });
  return { key: parts.map(([column]) => column), values: parts.map(([, value]) => value) };
}

/** SQL for whether two columns hold the same key. */
export function sameKeyValue(one: ColumnValue, other: ColumnValue): SqlText {
  const [text, typed] = isTextColumn(one[0]) ? [one, other] : [other, one];
  if (!spellsKey(text[0], typed[0])) return sqlText`${one[1]} = ${other[1]}`;
  const { toText, fromText } = keyPartOf(typed[0]);
  const asText = sqlText`${text[1]} = ${toText(typed[1])}`;
  return fromText ? and(asText, sqlText`${typed[1]} = ${asKeyValue(text, typed[0])}`) : asText;
}
