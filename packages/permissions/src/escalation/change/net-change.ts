import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Session } from '../../engine/index.ts';
import { columnName, tableName } from '../../schema/index.ts';
import { ruleInputsOf } from '../rule-inputs.ts';
import type { Cause, RowChange } from './change.ts';
import { type Image, imageJson } from './images.ts';

/**
 * Each row's change from how the write found it to how it left it. One write can touch a row twice, as by adding
 * a link and removing it again, and the state in between must not be taken for one that was there before.
 */
export function netChanges(session: Session, steps: readonly RowChange[]): RowChange[] {
  const changes = new Set<RowChange>();
  const leaving = new Map<string, RowChange[]>();
  for (const step of steps) {
    const stateOf = (image: Image): string => `${tableName(step.table)} ${imageJson(image)}`;
    const earlier = step.before && leaving.get(stateOf(step.before))?.pop();
    if (earlier) changes.delete(earlier);
    const change = earlier ? { ...earlier, after: step.after, causes: bothCauses(earlier, step) } : step;
    if (change.before || change.after) changes.add(change);
    if (change.after)
      leaving.set(stateOf(change.after), [...(leaving.get(stateOf(change.after)) ?? []), change]);
  }
  return [...changes].map((change) => withoutRenames(session, change));
}

/** It is an exception only if both steps were. */
function bothCauses(earlier: RowChange, later: RowChange): Map<PgColumn, Cause> {
  return new Map([
    ...earlier.causes,
    ...[...later.causes].filter(([column]) => earlier.causes.get(column)?.exempt ?? true),
  ]);
}

/** `ON UPDATE CASCADE` has already renamed the rows that point here. With the old name, this row would seem to have had none. */
function withoutRenames({ db, settings }: Session, change: RowChange): RowChange {
  const { table, before, after } = change;
  const renamed = [...ruleInputsOf(settings).renamable].filter((column) => column.table === table);
  if (!before || !after || renamed.length === 0) return change;
  const names = renamed.map((column) => columnName(db, column));
  const values = {
    ...before.values,
    ...Object.fromEntries(names.map((name) => [name, after.values[name] ?? null])),
  };
  return { ...change, before: { ...before, values } };
}
