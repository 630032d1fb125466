import type { Cause } from '../../../escalation/index.ts';
import type { RowId } from '../../../policy/index.ts';
import type { Model } from '../../model/model.ts';
import { deleteNeeds, isJoinTable } from '../../model/needs.ts';
import { causeOfDelete } from '../causes.ts';
import { passGate } from '../gate-report.ts';
import { noteMinimums } from '../minimums.ts';
import { stampsOf, stampValue } from '../stamps.ts';
import type { Unit } from '../unit.ts';
import { updateColumns } from '../update-columns.ts';

/** Sets the resource's `softDelete` column. That requires what a delete does, and the gate judges what it gives. */
export async function markDeleted(unit: Unit, model: Model, ids: readonly RowId[]): Promise<void> {
  const { access } = unit;
  const values = stampsOf(access, model.columns, 'update');
  for (const mark of model.softDelete)
    values[mark.name] = mark.kind === 'boolean' ? true : stampValue(access, mark);
  const needs = deleteNeeds(access, model);
  const [first, ...rest] = ids.map((id) => ({ id, row: {}, wire: {}, values, chosen: [], needs }));
  if (!first) return;
  const causeOf = (id: RowId): Cause =>
    isJoinTable(access, model) ? causeOfDelete(model, id) : { exempt: false, permits: [] };
  const { table, key } = model.type;
  const checkMinimums = await noteMinimums(access, table, model.limits, (rows) => rows.hasId(key, ids));
  const updated = await updateColumns(access, model, [first, ...rest]);
  await checkMinimums();
  const changes = updated.map(({ id, change }) => ({
    ...change,
    causes: new Map(model.softDelete.map(({ column }) => [column, causeOf(id)])),
  }));
  await passGate(unit, changes);
}
