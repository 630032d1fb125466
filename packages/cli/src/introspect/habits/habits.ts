import { type Column, isRequired, type Relation } from '../relation.ts';
import { takesBlank } from './blanks.ts';
import { type IdFormat, idFormatFor, isAppMadeId, storedFormat } from './ids.ts';
import { isSecret, takesRandomValue } from './secrets.ts';
import { deletionMarks, lockVersionOf, stampOf } from './stamps.ts';

/** What the app that owns a table is guessed to do with a column, and so what its resource must do too. */
export type Habit =
  /** `filler` makes a value for a new row, where one is needed and a random one will do. */
  | { kind: 'secret'; filler: IdFormat | undefined }
  /** `mayBeTyped` where the stored ids look as if people chose them. */
  | { kind: 'id'; format: IdFormat; mayBeTyped: boolean }
  | { kind: 'stamp'; on: 'create' | 'update' }
  | { kind: 'deletion mark' | 'lock version' | 'blank' };

export function habitOf(relation: Relation, column: Column, readOnly = false): Habit | undefined {
  const format = idFormatFor(relation, column);
  if (isSecret(relation, column)) {
    const isFilled = !readOnly && isRequired(column) && takesRandomValue(relation, column);
    return { kind: 'secret', filler: isFilled ? format : undefined };
  }
  if (readOnly) return undefined;
  if (format && isAppMadeId(relation, column))
    return { kind: 'id', format, mayBeTyped: Boolean(column.stored?.length) && !storedFormat(column) };
  const on = stampOf(relation, column);
  if (on) return { kind: 'stamp', on };
  if (deletionMarks(relation).includes(column)) return { kind: 'deletion mark' };
  if (lockVersionOf(relation) === column) return { kind: 'lock version' };
  return takesBlank(relation, column) ? { kind: 'blank' } : undefined;
}
