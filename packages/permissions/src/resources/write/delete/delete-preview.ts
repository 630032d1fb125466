import { sessionOf } from '../../../engine/index.ts';
import { hasRoleLimits } from '../../../escalation/index.ts';
import type { DeletePreview } from '../../contract/rows.ts';
import { asRefusal } from '../../input-errors.ts';
import type { Input } from '../../inputs.ts';
import type { Model } from '../../model/model.ts';
import { deleteNeeds, isUnboundSuperuser, listActions } from '../../model/needs.ts';
import { Query } from '../../read/query.ts';
import { explained } from '../constraint-errors.ts';
import { RowsRefused } from '../each-row.ts';
import { requireGuards } from '../guards.ts';
import { tablesWithMinimums } from '../minimums.ts';
import { requireStoredRow } from '../stored-rows.ts';
import { type CallSite, inUnit, type Unit } from '../unit.ts';
import { carryOut, planDeletion, refuseHeldBack } from './delete.ts';
import { idsOf, requireTaken } from './taken-rows.ts';

export async function deletePreview(
  site: CallSite,
  model: Model,
  input: Input<'deletePreview'>,
): Promise<DeletePreview> {
  const { access } = site;
  const query = new Query(access);
  const { id, row } = await requireStoredRow(query, model, input.id, deleteNeeds(access, model));
  const takes: DeletePreview['takes'] = [];
  try {
    await requireGuards(site, model.config.guards?.delete, row);
    const deletion = await planDeletion(site, query, model, [id], { lock: false });
    for (const { model, locations } of deletion.taken) {
      const count = model ? (await idsOf(query, model, locations, listActions(model))).length : 0;
      if (model && count > 0) takes.push({ resource: model.name, count });
    }
    await requireTaken(site, query, deletion.cascade, deletion.taken);
    await refuseHeldBack(query, deletion.cascade);
    // The gate judges what a delete did, so it gets one that is then undone. No hook or listener hears of that.
    const rehearse = (unit: Unit): Promise<void> => carryOut(unit, model, deletion);
    const isJudged = (deletion.watched || model.softDelete.length > 0) && !isUnboundSuperuser(access);
    const hasMinimums =
      hasRoleLimits(sessionOf(access).settings) || tablesWithMinimums(site.registry.models.values()).size > 0;
    if (isJudged || hasMinimums) await inUnit(site, rehearse, { dryRun: true });
    return { takes, refusal: null };
  } catch (error) {
    const refusal = error instanceof RowsRefused ? error.first : await explained(site, model, error);
    return { takes, refusal: asRefusal(refusal) };
  }
}
