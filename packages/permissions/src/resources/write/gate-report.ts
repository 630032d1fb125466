import type { Access, WrittenRow } from '../../engine/index.ts';
import { failedAfter, sessionOf } from '../../engine/index.ts';
import {
  type GrantChange,
  type Image,
  judge,
  type RowChange,
  requireRoleLimits,
  selectImage,
} from '../../escalation/index.ts';
import type { AmbitError, ObjectType } from '../../policy/index.ts';
import type { Model } from '../model/model.ts';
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
  const session = sessionOf(access);
  const shareOf = ({ name }: ObjectType): string => {
    const model = registry.models.get(name);
    return model ? shareAction(model) : 'share';
  };
  if (!byDeveloper) refuseRows(await judge(session, { rows, grants, shareOf }));
  await requireRoleLimits(session, { rows, grants });
}

/** Refuses the rows of which an `after` does not hold, now that they have been written. */
export async function passAfter(access: Access, { type }: Model, rows: readonly WrittenRow[]): Promise<void> {
  refuseRows(await failedAfter(sessionOf(access), type, rows));
}

function refuseRows(refusals: ReadonlyMap<string | undefined, AmbitError>): void {
  if (refusals.size > 0)
    throw new RowsRefused(new Map([...refusals].map(([id = '', refusal]) => [id, refusal])));
}

export function selectRowImage(selection: Selection, { query, model, name }: Source): CellReader<Image> {
  return selection.add(selectImage(sessionOf(query.access), model.type.table, name));
}
