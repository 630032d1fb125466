import type { Access } from '../../engine/index.ts';
import type { RowChange } from '../../escalation/index.ts';
import type { RowId } from '../../policy/index.ts';
import { withDigits } from '../columns/exact.ts';
import { differences, type Entry, record } from '../history/record.ts';
import type { Model } from '../model/model.ts';
import { inTurn } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { updateWithCascade } from './cascade/update-cascade.ts';
import { eachRowInTurn, withRowsNamed } from './each-row.ts';
import { passAfter, passGate } from './gate-report.ts';
import { groupsOf } from './groups.ts';
import { Limits, rowsWithIds } from './limits.ts';
import { Linked } from './links/write-links.ts';
import { noteMinimums } from './minimums.ts';
import { refuseParentLoops } from './parent-loops.ts';
import { stampsOf } from './stamps.ts';
import { developersWork, type Unit } from './unit.ts';
import type { Edit, Updated } from './update-columns.ts';
import { noteTenants, refuseCrossings } from './walls.ts';

export interface Saving {
  /** Finishes the changes to the rows' links, and gives them all. */
  link?(): Promise<Linked>;
  reason: string | undefined;
  action?: string;
  /** The edits stand for writes of their own, so no `afterUpdate` may find a later one already made. */
  separate?: boolean | undefined;
}

/** Every change to stored rows' columns ends here, so hooks, stamps, limits, the gate and history miss none. */
export async function save(
  unit: Unit,
  model: Model,
  edits: readonly Edit[],
  { link = async () => new Linked(), reason, action, separate }: Saving,
): Promise<void> {
  const changing = edits.filter(({ values }) => Object.values(values).some((value) => value !== undefined));
  const { updated, carried } = await writeColumns(unit, model, changing);
  const linked = await link();
  const linkedOnly = edits.filter(({ id }) => !updated.has(id) && linked.historyOf(id).length > 0);
  await stamp(
    unit.access,
    model,
    linkedOnly.map(({ id }) => id),
  );
  const rewired = edits.map(({ id }) => {
    const { old, written } = updated.get(id) ?? {};
    return { id, before: old?.wire ?? {}, after: written?.wire ?? {}, links: linked.historyOf(id) };
  });
  await refuseCrossings(unit.access, model, rewired);
  await passAfterOfEdits(unit.access, model, [...changing, ...linkedOnly], updated);
  const own = [...updated.values()].map(({ change }) => change);
  await passGate(unit, [...own, ...carried, ...linked.rows], linked.grants);

  const entries = rewired.map(({ id, before, after, links }): Entry => {
    const changes = [...differences(model, before, after), ...links];
    return { id, kind: 'update', reason, changes, ...(action && { action }) };
  });
  await record(unit, model, entries);
  const written = changing.flatMap(({ id }) => updated.get(id) ?? []);
  const hook = ({ old, written }: Updated): unknown =>
    model.config.hooks?.afterUpdate?.({ ...developersWork(unit), row: written.row, before: old.row, reason });
  if (separate) await eachRowInTurn(unit.access, written, hook);
  else for (const row of written) await hook(row);
}

/** A hook or a trigger may have changed a row's key. */
function passAfterOfEdits(
  access: Access,
  model: Model,
  edits: readonly Edit[],
  updated: ReadonlyMap<RowId, Updated>,
): Promise<void> {
  const rows = edits.map(({ id, needs, linkNeeds = [] }) => ({
    asked: id,
    id: updated.get(id)?.written.id ?? id,
    actions: [...needs, ...linkNeeds],
  }));
  return withRowsNamed(new Map(rows.map(({ id, asked }) => [String(id), asked])), () =>
    passAfter(access, model, rows),
  );
}

interface ColumnsWritten {
  updated: Map<RowId, Updated>;
  /** The rows that foreign keys changed along with those. */
  carried: RowChange[];
}

async function writeColumns(unit: Unit, model: Model, edits: readonly Edit[]): Promise<ColumnsWritten> {
  if (edits.length === 0) return { updated: new Map(), carried: [] };
  const { access } = unit;
  const stamps = stampsOf(access, model.columns, 'update');
  const adjusted = await eachRowInTurn(access, edits, async (edit) => {
    const { row, values } = edit;
    const more = await model.config.hooks?.beforeUpdate?.({
      ...developersWork(unit),
      row,
      values: { ...values },
    });
    return { ...edit, values: withDigits(model.columns, { ...stamps, ...values, ...more }, edit.wire) };
  });

  const limits = new Limits(access, model.type.table, model.limits);
  const touched = rowsWithIds(
    model.type.key,
    edits.map(({ id }) => id),
  );
  const tally = await limits.tally(touched);
  const checkMinimums = await noteMinimums(access, model.type.table, model.limits, touched.includes);
  const refuseMoves = await noteTenants(access, model, adjusted);
  const groups = groupsOf(adjusted, ({ values, chosen }) => [Object.keys(values), chosen]);
  const written = await inTurn(groups, ([, alike]) => updateWithCascade(unit, model, alike));
  const updated = written.flatMap((each) => each.updated);
  await refuseParentLoops(access, model, updated);
  await refuseMoves();
  await limits.enforce(touched, tally);
  await checkMinimums();
  return {
    updated: new Map(updated.map((each) => [each.id, each])),
    carried: written.flatMap((each) => each.carried),
  };
}

/** For a change of links alone, which their own statements have judged. */
async function stamp(access: Access, model: Model, ids: readonly RowId[]): Promise<void> {
  const stamps = stampsOf(access, model.columns, 'update');
  if (ids.length === 0 || Object.keys(stamps).length === 0) return;
  const query = new Query(access);
  await query.db
    .update(model.type.table)
    .set(stamps)
    .where(query.unaliased(model).is(...ids));
}
