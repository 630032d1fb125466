import type { DeletePreview } from '../../contract/rows.ts';
import { asRefusal } from '../../input-errors.ts';
import type { Input } from '../../inputs.ts';
import type { Model } from '../../model/model.ts';
import { deleteNeeds, isUnboundSuperuser, listActions } from '../../model/needs.ts';
import { Query } from '../../read/query.ts';
import { explained } from '../constraint-errors.ts';
import { RowsRefused } from '../each-row.ts';
import { requireGuards } from '../guards.ts';
import { requireRow } from '../stored-rows.ts';
import { inUnit, type Place, type Unit } from '../unit.ts';
import { carryOut, planDeletion, refuseHeldBack } from './delete.ts';
import { idsOf, requireTaken } from './taken-rows.ts';

export async function deletePreview(
  place: Place,
  model: Model,
  input: Input<'deletePreview'>,
): Promise<DeletePreview> {
  const { access } = place;
  const query = new Query(access);
  const { id, row } = await requireRow(query, model, input.id, deleteNeeds(access, model));
  const takes: DeletePreview['takes'] = [];
  try {
    await requireGuards(place, model.config.guards?.delete, row);
    const deletion = await planDeletion(place, query, model, [id], { lock: false });
    for (const { model, places } of deletion.taken) {
      const count = model ? (await idsOf(query, model, places, listActions(model))).length : 0;
      if (model && count > 0) takes.push({ resource: model.name, count });
    }
    await requireTaken(place, query, deletion.cascade, deletion.taken);
    await refuseHeldBack(query, deletion.cascade);
    // The gate judges what a delete did, so it gets one that is then undone. No hook or listener hears of that.
    const rehearse = (unit: Unit): Promise<void> => carryOut(unit, model, deletion);
    if (deletion.watched && !isUnboundSuperuser(access)) await inUnit(place, rehearse, { dryRun: true });
    return { takes, refusal: null };
  } catch (error) {
    const refusal = error instanceof RowsRefused ? error.first : await explained(place, model, error);
    return { takes, refusal: asRefusal(refusal) };
  }
}
