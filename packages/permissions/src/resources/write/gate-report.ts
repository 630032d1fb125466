import { sessionOf } from '../../engine/index.ts';
import { type GrantChange, type Image, judge, type RowChange, selectImage } from '../../escalation/index.ts';
import type { ObjectType } from '../../policy/index.ts';
import { shareAction } from '../model/needs.ts';
import type { CellReader, Selection } from '../read/selection.ts';
import type { Source } from '../read/source.ts';
import { RowsRefused } from './each-row.ts';
import type { Unit } from './unit.ts';

/** Tells the escalation gate what a write did, and refuses the rows by which it would give too much. */
export async function passGate(
  { access, registry, byDeveloper }: Unit,
  rows: readonly RowChange[],
  grants: readonly GrantChange[] = [],
): Promise<void> {
  if (byDeveloper) return;
  const shareOf = ({ name }: ObjectType): string => {
    const model = registry.models.get(name);
    return model ? shareAction(model) : 'share';
  };
  const refusals = await judge(sessionOf(access), { rows, grants, shareOf });
  if (refusals.size > 0)
    throw new RowsRefused(new Map([...refusals].map(([id = '', refusal]) => [id, refusal])));
}

export function selectRowImage(selection: Selection, { query, model, name }: Source): CellReader<Image> {
  return selection.add(selectImage(sessionOf(query.access), model.type.table, name));
}
