import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Session } from '../../engine/index.ts';
import { columnName } from '../../schema/index.ts';
import { sourcesOf } from '../generated-columns.ts';
import type { Cause, RowChange } from './change.ts';
import type { Image } from './images.ts';

export function differs({ db }: Session, { before, after }: RowChange, column: PgColumn): boolean {
  const name = columnName(db, column);
  return !before || !after || before.values[name] !== after.values[name];
}

/** Why these columns changed, as far as the author changed them. A generated column changes through its sources. */
export function causesOf(session: Session, row: RowChange, columns: readonly PgColumn[]): Cause[] {
  const causes = new Set<Cause>();
  for (const column of columns) {
    for (const source of sourcesOf(column)) {
      const cause = row.causes.get(source);
      if (cause && differs(session, row, column)) causes.add(cause);
    }
  }
  return [...causes];
}

/** The row as the change would have left it without the developer's exceptions. */
export function withoutExceptions(
  session: Session,
  row: RowChange,
  columns: readonly PgColumn[],
): Image | null {
  const { before, after } = row;
  const isJudged = (some: readonly PgColumn[]): boolean =>
    causesOf(session, row, some).some(({ exempt }) => !exempt);
  if (!before || !after) {
    // A row with a type of its own came or went in any case. A bare join row is undone if only exceptions set it.
    const hasType = Object.keys((before ?? after)?.keys ?? {}).length > 0;
    return hasType || isJudged(columns) ? after : before;
  }
  const judged = columns
    .filter((column) => isJudged([column]))
    .map((column) => columnName(session.db, column));
  const values = Object.fromEntries(judged.map((name) => [name, after.values[name] ?? null]));
  return { keys: before.keys, values: { ...before.values, ...values } };
}
