import pluralize from 'pluralize';
import { isOpaque } from './column-source.ts';
import { isAppMadeId } from './habits/ids.ts';
import { isSecret } from './habits/secrets.ts';
import { deletionMarks, stampOf } from './habits/stamps.ts';
import { camelCase, wordsOf } from './names.ts';
import { type Column, type ForeignKey, isRequired, type Relation, referenceFrom } from './relation.ts';

type End = ForeignKey & { column: string };

/** A join table, seen from one of its two ends. */
export interface Join {
  relation: Relation;
  from: End;
  to: End;
  /** What each link says besides its ends. */
  extras: Column[];
}

/** More than this, and the rows are things in their own right, such as the lines of an order. */
const MOST_EXTRAS = 2;

/** If the table holds each pair of rows of two tables at most once, and little else: its two directions. */
export function joinsThrough(relation: Relation): Join[] {
  const { primaryKey, uniques, columns } = relation;
  const endAt = (column: string): End | undefined => {
    const key = referenceFrom(relation, column);
    return key && { ...key, column };
  };
  const [one, other] =
    [primaryKey, ...uniques]
      .map((key) => key?.columns.map(endAt) ?? [])
      .find((ends) => ends.length === 2 && ends.every(Boolean)) ?? [];
  // A link would show the pairs that are marked as deleted, and remove others for good.
  if (!one || !other || deletionMarks(relation).length > 0) return [];

  const rest = columns.filter(({ name }) => name !== one.column && name !== other.column);
  const extras = rest.filter((column) => isRequired(column) || !primaryKey?.columns.includes(column.name));
  const isPlain = (column: Column): boolean =>
    !isOpaque(column.type) && !referenceFrom(relation, column.name) && !isSecret(relation, column);
  const typed = extras.filter((column) => !stampOf(relation, column) && !isAppMadeId(relation, column));
  if (typed.length > MOST_EXTRAS || !extras.every(isPlain)) return [];
  return [
    { relation, from: one, to: other, extras },
    { relation, from: other, to: one, extras },
  ];
}

/** What a link could be called: `tracks`, or `followers` and `followees` where both ends are one table. */
export function linkNamesFor({ relation, from, to }: Join): string[] {
  const byColumn = to.column.replace(/(?<=.)[_ ]?(id|Id|ID)$/, '');
  const target = wordsOf(from.target === to.target ? byColumn : to.targetName).join(' ');
  const nouns = [pluralize(target), relation.name];
  return nouns.map((noun) => camelCase(noun, 'linked'));
}
