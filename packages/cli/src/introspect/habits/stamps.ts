import { wordsOf } from '../names.ts';
import { type Column, isReference, keyOf, type Relation } from '../relation.ts';

const created =
  /^((date|time) )?(created|inserted)( (at|on|date|time))?$|^(creation|create) (date|time)$|^date joined$/;
const updated =
  /^((date|time) )?(last )?(updated|modified)( (at|on|date|time))?$|^last update$|^(modification|update) (date|time)$/;

const isMoment = ({ type }: Column): boolean => /^(timestamp(tz)?|date)$/.test(type.name);

function isPlain(relation: Relation, { name, type, generated }: Column): boolean {
  return (
    type.dimensions === 0 && !generated && !isReference(relation, name) && !keyOf(relation)?.includes(name)
  );
}

/** When the app sets this column to the time: as it creates the row, or at each write. */
export function stampOf(relation: Relation, column: Column): 'create' | 'update' | undefined {
  if (!isMoment(column) || !isPlain(relation, column)) return undefined;
  const words = wordsOf(column.name).join(' ');
  return created.test(words) ? 'create' : updated.test(words) ? 'update' : undefined;
}

/** The columns that the app sets instead of deleting a row. */
export function deletionMarks(relation: Relation): Column[] {
  return relation.columns.filter(
    (column) =>
      /^(is )?(soft )?(deleted|discarded)( at| on)?$|^is removed$/.test(wordsOf(column.name).join(' ')) &&
      isPlain(relation, column) &&
      (column.type.name === 'bool' || (isMoment(column) && !column.notNull)),
  );
}

/** Rails refuses to save over a row whose counter has moved on, so an edit made elsewhere must move it. */
export function lockVersionOf({ columns }: Relation): Column | undefined {
  return columns.find(
    ({ name, type, notNull, expression }) =>
      name === 'lock_version' && type.sql === 'integer' && notNull && expression,
  );
}
