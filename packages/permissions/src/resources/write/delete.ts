import { sql } from 'drizzle-orm';
import type { Access } from '../../engine/access.ts';
import { forbidden } from '../../engine/refusals.ts';
import { AmbitError } from '../../policy/errors.ts';
import type { RowId } from '../../policy/keys.ts';
import { bounds } from '../bounds.ts';
import type { Change } from '../contract/resource.ts';
import type { DeletePreview } from '../contract/rows.ts';
import { recordDeletions } from '../history/record.ts';
import type { Input } from '../inputs.ts';
import { lastingToDelete } from '../model/lasting.ts';
import type { Model } from '../model/model.ts';
import { deleteNeeds, listActions } from '../model/needs.ts';
import { allOf, inTurn } from '../read/conditions.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import { asRefusal, wouldOutlast } from '../refusals.ts';
import { type Cascade, followCascade, isAmong, isHeldBack } from './cascade.ts';
import { stillInUse } from './constraint-errors.ts';
import { type Fallout, falloutOf } from './fallout.ts';
import { requireGuards } from './guards.ts';
import { lockRow, refuseLate, requireRow, selectStored } from './stored.ts';
import { type Place, type Unit, workOf } from './unit.ts';

export async function deleteRow(unit: Unit, model: Model, input: Input<'delete'>): Promise<RowId> {
  const { access, registry } = unit;
  const { hooks, guards } = model.config;
  const { reason } = input;
  const needs = deleteNeeds(access, model);
  const { id, row } = await lockRow(access, model, input.id, needs, 'update');
  await requireLasting(access, model, id);
  await requireGuards(unit, guards?.delete, row);
  await hooks?.beforeDelete?.({ ...workOf(unit), row, reason });

  const query = new Query(access, { live: true });
  const cascade = await requireCascade(query, model, id, true);
  const fallout = await falloutOf(unit, query, cascade);
  await requireFallout(unit, query, fallout);
  // Of a deferred key, Postgres itself would not complain before the commit.
  const deferred = cascade.others.filter((key) => key.deferred);
  if (await isHeldBack(query.db, { ...cascade, others: deferred })) throw stillInUse();
  const others = await inTurn(fallout.taken, async (taken) => ({
    model: taken.model,
    ids: await idsOf(query, taken),
  }));
  const going = [{ model, ids: [id] }, ...others].map((each) => ({
    model: each.model,
    changes: each.ids.map((id): Change => ({ resource: each.model.name, id, kind: 'delete', fields: [] })),
  }));
  for (const listener of registry.listeners)
    await listener.beforeDelete?.(
      access,
      going.flatMap(({ changes }) => changes),
    );

  const table = query.unaliased(model);
  const where = allOf(
    table.is(id),
    await table.allows('view', ...needs),
    await table.allowsForGood(...lastingToDelete(access, model)),
    fallout.allowed,
  );
  const gone = await query.rows(
    new Selection(),
    sql`from gone`,
    sql`with gone as (delete from ${table.from} where ${where} returning 1)`,
  );
  if (gone.length === 0) return refuseLate(access, model, id, needs);
  for (const each of going) await recordDeletions(unit, each.model, each.changes, reason);
  await hooks?.afterDelete?.({ ...workOf(unit), row, reason });
  return id;
}

export async function deletePreview(
  place: Place,
  model: Model,
  input: Input<'deletePreview'>,
): Promise<DeletePreview> {
  const query = new Query(place.access);
  const { id, row } = await requireRow(query, model, input.id, deleteNeeds(place.access, model));
  const takes: DeletePreview['takes'] = [];
  try {
    await requireLasting(place.access, model, id);
    await requireGuards(place, model.config.guards?.delete, row);
    const cascade = await requireCascade(query, model, id, false);
    const fallout = await falloutOf(place, query, cascade);
    for (const taken of fallout.taken) {
      const { length: count } = await idsOf(query, taken, listActions(taken.model));
      if (count > 0) takes.push({ resource: taken.model.name, count });
    }
    await requireFallout(place, query, fallout);
    if (await isHeldBack(query.db, cascade)) throw stillInUse();
    return { takes, refusal: null };
  } catch (error) {
    return { takes, refusal: asRefusal(error) };
  }
}

/** Deleting a join row that counts against someone frees them for good. */
async function requireLasting(access: Access, model: Model, id: RowId): Promise<void> {
  const actions = lastingToDelete(access, model);
  if (actions.length === 0) return;
  const source = new Query(access).source(model);
  const rest = sql`from ${source.from} where ${source.is(id)} and ${await source.allowsForGood(...actions)}`;
  if ((await source.query.rows(new Selection(), rest)).length === 0) throw wouldOutlast();
}

async function requireCascade(query: Query, model: Model, id: RowId, lock: boolean): Promise<Cascade> {
  const cascade = await followCascade(query.source(model), id, lock);
  if (cascade) return cascade;
  const message = `A delete may take at most ${bounds.cascadeRows} other rows with it. Delete some of those first.`;
  throw new AmbitError('PRECONDITION_FAILED', message);
}

/** A cascade is no way around another resource's permissions or business rules. */
async function requireFallout(place: Place, query: Query, { taken, allowed }: Fallout): Promise<void> {
  const verdict = new Selection();
  const isAllowed = verdict.test(allowed);
  if (!(await query.rows(verdict, sql``)).every(isAllowed)) {
    throw forbidden(
      query.access.actor,
      'This would also open up, delete or move rows, and you may not do that to all of them.',
    );
  }
  for (const { model, places } of taken.filter(({ model }) => model.config.guards?.delete)) {
    const [source, selection] = [query.source(model), new Selection()];
    const stored = selectStored(selection, source);
    for (const cells of await query.rows(
      selection,
      sql`from ${source.from} where ${isAmong(source.name, places)}`,
    )) {
      await requireGuards(place, model.config.guards?.delete, stored(cells).row);
    }
  }
}

async function idsOf(
  query: Query,
  { model, places }: Fallout['taken'][number],
  actions: string[] = [],
): Promise<RowId[]> {
  const [source, selection] = [query.source(model), new Selection()];
  const id = source.selectId(selection, model.type.key);
  const where = allOf(isAmong(source.name, places), await source.allows(...actions));
  return (await query.rows(selection, sql`from ${source.from} where ${where}`)).map(id);
}
