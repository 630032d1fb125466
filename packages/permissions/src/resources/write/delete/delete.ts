import { sql } from 'drizzle-orm';
import { sessionOf } from '../../../engine/index.ts';
import { hasRoleLimits, tablesOfRules } from '../../../escalation/index.ts';
import type { RowId } from '../../../policy/index.ts';
import { recordDeletions } from '../../history/record.ts';
import type { Input } from '../../inputs.ts';
import type { Model } from '../../model/model.ts';
import { deleteNeeds, isUnboundSuperuser, superusersOnly } from '../../model/needs.ts';
import { allOf, commas } from '../../read/combine.ts';
import { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import { type Cascade, followCascade, type KeyInto, noCascade } from '../cascade/cascade.ts';
import { canonicalNames } from '../cascade/foreign-keys.ts';
import { causeOfDelete } from '../causes.ts';
import { stillInUse } from '../constraint-errors.ts';
import { eachRowInTurn, RowsRefused } from '../each-row.ts';
import { passGate } from '../gate-report.ts';
import { requireGuards } from '../guards.ts';
import { noteMinimumsOfCascade } from '../minimums.ts';
import { lockRows, requireAll } from '../stored-rows.ts';
import { type CallSite, developersWork, type Unit } from '../unit.ts';
import { changesOf } from './delete-changes.ts';
import { noteBeforeDelete, type Watched, watchedIn } from './delete-report.ts';
import { heldBack } from './held-back.ts';
import { markDeleted } from './soft-delete.ts';
import { mayDeleteAll, requireTaken, type Taken, takenBy } from './taken-rows.ts';

/** All that a delete would do. */
export interface Deletion {
  ids: readonly RowId[];
  cascade: Cascade;
  taken: Taken[];
  /** Present if the escalation gate must judge it. */
  watched: Watched | undefined;
}

export async function deleteRow(unit: Unit, model: Model, input: Input<'delete'>): Promise<RowId> {
  const [id = input.id] = await deleteRows(unit, model, [input.id], input.reason);
  return id;
}

/** Deletes rows, in a number of statements that does not grow with them. */
export async function deleteRows(
  unit: Unit,
  model: Model,
  given: readonly RowId[],
  reason: string | undefined,
): Promise<RowId[]> {
  const { access, registry } = unit;
  const { hooks, guards } = model.config;
  const rows = await lockRows(access, model, given, deleteNeeds(access, model), 'update');
  const ids = rows.map(({ id }) => id);
  await eachRowInTurn(access, rows, ({ row }) => requireGuards(unit, guards?.delete, row));
  await eachRowInTurn(access, rows, ({ row }) =>
    hooks?.beforeDelete?.({ ...developersWork(unit), row, reason }),
  );

  const query = new Query(access, { live: true });
  const deletion = await planDeletion(unit, query, model, ids, { lock: true });
  await requireTaken(unit, query, deletion.cascade, deletion.taken);
  // Postgres would not complain of a deferred key before the commit, nor say which of several rows is in use.
  await refuseHeldBack(query, deletion.cascade, ({ deferred }) => deferred || ids.length > 1);
  const going = await changesOf(query, model, ids, deletion.taken);
  for (const listener of registry.listeners)
    await listener.beforeDelete?.(access, going.changes, going.rootOf);

  await carryOut(unit, model, deletion);
  for (const each of going.byModel) await recordDeletions(unit, each.model, each.changes, reason);
  for (const { row } of rows) await hooks?.afterDelete?.({ ...developersWork(unit), row, reason });
  return ids;
}

export async function planDeletion(
  site: CallSite,
  query: Query,
  model: Model,
  ids: readonly RowId[],
  { lock }: { lock: boolean },
): Promise<Deletion> {
  if (model.softDelete.length > 0) return { ids, cascade: noCascade, taken: [], watched: undefined };
  const { table, key } = model.type;
  const use = query.source(model);
  const start = {
    table,
    use,
    root: use.keyText(key),
    clauses: sql`from ${use.from} where ${use.is(...ids)}`,
  };
  const cascade = await followCascade(query, start, lock);
  const canonicalName = await canonicalNames(query.db, tablesOfRules(sessionOf(site.access).settings));
  return {
    ids,
    cascade,
    taken: takenBy(site, cascade, canonicalName),
    watched: watchedIn(site, cascade, canonicalName),
  };
}

export async function refuseHeldBack(
  query: Query,
  cascade: Cascade,
  isChecked: (key: KeyInto) => boolean = () => true,
): Promise<void> {
  const keys = cascade.others.filter((key) => key.onDelete === 'refuse' && isChecked(key));
  const roots = await heldBack(query, cascade, keys);
  if (roots.size > 0) throw new RowsRefused(new Map([...roots].map((root) => [root, stillInUse()])));
}

/** The statement that deletes also judges the rows and all that they take. The gate then judges what that gave. */
export async function carryOut(
  unit: Unit,
  model: Model,
  { ids, cascade, taken, watched }: Deletion,
): Promise<void> {
  if (model.softDelete.length > 0) return markDeleted(unit, model, ids);
  const { access } = unit;
  // The gate lets a superuser through, so it is told nothing; and the statement makes sure that they still are one.
  const skipsGate = watched && isUnboundSuperuser(access) && !hasRoleLimits(sessionOf(access).settings);
  const report =
    watched && !skipsGate
      ? await noteBeforeDelete(unit, watched, (id) => causeOfDelete(model, id))
      : undefined;
  const checkMinimums = await noteMinimumsOfCascade(unit, cascade);
  const needs = [...deleteNeeds(access, model), ...(skipsGate ? [superusersOnly] : [])];

  const query = new Query(access, { live: true });
  const [table, gone, selection] = [query.unaliased(model), query.source(model), new Selection()];
  const id = gone.selectId(selection, model.type.key);
  const where = allOf(
    table.is(...ids),
    await table.allows('view', ...needs),
    await mayDeleteAll(query, taken),
  );
  const keys = commas(model.type.key.map((column) => table.column(column)));
  const found = await query.rows(
    selection,
    sql`from ${gone.name}`,
    sql`with ${gone.name} as (delete from ${table.from} where ${where} returning ${keys})`,
  );
  await requireAll(
    access,
    model,
    ids,
    needs,
    found.map((cells) => ({ id: id(cells) })),
  );
  await checkMinimums();
  if (!report) return;
  const { rows, grants } = await report();
  await passGate(unit, rows, grants);
}
