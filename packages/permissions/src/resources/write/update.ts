import { type SQL, sql } from 'drizzle-orm';
import type { Access } from '../../engine/access.ts';
import type { RowId } from '../../policy/keys.ts';
import { storable } from '../columns/wire.ts';
import { differences, record, type StoredChange } from '../history/record.ts';
import { type Input, parse } from '../inputs.ts';
import type { NamedAction, Values } from '../model/declaration.ts';
import type { Field } from '../model/field.ts';
import { lastingToSet } from '../model/lasting.ts';
import type { Model } from '../model/model.ts';
import { fieldNeeds, isRuleLink } from '../model/needs.ts';
import { ruleInputsOf } from '../model/rule-inputs.ts';
import { allOf } from '../read/conditions.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import type { TableUse } from '../read/table-use.ts';
import { badInput, echo, mayNotSet, refuseIfAny, wouldOutlast } from '../refusals.ts';
import { requireGuards } from './guards.ts';
import { Limits } from './limits.ts';
import { writeLinks } from './links.ts';
import { selectOutlasting } from './outlasting.ts';
import { resolveReferences, selectReferenceProblems } from './resolve.ts';
import { stampsOf } from './stamps.ts';
import { isAllowedNow, lockRow, refuseLate, requireVersion, type Stored, selectStored } from './stored.ts';
import { readSubmission, type Submission } from './submission.ts';
import { type Unit, workOf } from './unit.ts';

interface Edit {
  /** The new values, by the caller and by the server. */
  values: Values;
  /** Those of them that the caller chose. */
  chosen: readonly string[];
  /** All that the write takes, besides `view`. */
  needs: readonly string[];
  /** Finishes the changes to the row's links, and gives them all. */
  link?(): Promise<readonly StoredChange[]>;
  reason: string | undefined;
  action?: string;
}

export async function updateRow(unit: Unit, model: Model, input: Input<'update'>): Promise<RowId> {
  const before = await lockRow(unit.access, model, input.id, ['update']);
  requireVersion(model, before, input.version);
  const submission = await readSubmission(unit.access, model, input.values, before);
  const sent = await resolveReferences(unit, model, submission.values, before.row);
  await requireGuards(unit, model.config.guards?.update, before.row, sent);
  const chosen = Object.keys(sent);
  const link = (): Promise<StoredChange[]> =>
    writeLinks(unit, model, { ...before, row: { ...before.row, ...sent } }, submission, 'update');
  const linked = linksGoLast(unit.access, model, submission) ? undefined : await link();
  const needs = ['update', ...chosen.flatMap((name) => submission.needs.get(name) ?? [])];
  await save(unit, model, before, {
    values: { ...sent, ...submission.kept },
    chosen,
    needs,
    link: async () => linked ?? link(),
    reason: input.reason,
  });
  return before.id;
}

/** What may end the actor's right to do the rest, such as leaving a team or naming another assignee, goes last. */
function linksGoLast(access: Access, { columns }: Model, { values, links }: Submission): boolean {
  const { all } = ruleInputsOf(access);
  return (
    links.some(({ link }) => isRuleLink(access, link)) &&
    !columns.some(({ name, column }) => name in values && all.has(column))
  );
}

export async function linkRow(
  unit: Unit,
  model: Model,
  { id, values, reason }: Input<'link'>,
): Promise<RowId> {
  const before = await lockRow(unit.access, model, id, []);
  const stranger = Object.keys(values).find((name) => !model.links.has(name));
  if (stranger !== undefined) throw badInput(echo(stranger), 'There is no such link.');
  const submission = await readSubmission(unit.access, model, values, before);
  if (submission.links.some(({ link }) => !link.config.own)) {
    await requireGuards(unit, model.config.guards?.update, before.row);
  }
  const link = (): Promise<StoredChange[]> => writeLinks(unit, model, before, submission, 'update');
  await save(unit, model, before, { values: {}, chosen: [], needs: [], link, reason });
  return before.id;
}

export async function runAction(
  unit: Unit,
  model: Model,
  [name, action]: readonly [string, NamedAction],
  given: { id: RowId; input?: unknown; version?: string | undefined; reason?: string | undefined },
): Promise<RowId> {
  const { reason } = given;
  const needs = [action.permission];
  const before = await lockRow(unit.access, model, given.id, needs);

  requireVersion(model, before, given.version);
  if (!action.input && given.input !== undefined) throw badInput('input', 'This action takes no input.');
  const input = action.input && (await parse(action.input, given.input));
  await requireGuards(unit, action.guard, before.row);
  // What it runs may write nothing here, so no later statement can be relied on to judge it.
  if (!(await isAllowedNow(unit.access, model, before.id, needs)))
    return refuseLate(unit.access, model, before.id, needs);
  const values = await action.run({ ...workOf(unit), row: before.row, input, reason });
  await save(unit, model, before, {
    values: { ...values },
    chosen: [],
    needs,
    reason,
    action: name,
  });
  return before.id;
}

/** Every change to a stored row's columns ends here, so hooks, stamps, limits and history miss none. */
async function save(unit: Unit, model: Model, before: Stored, edit: Edit): Promise<void> {
  const { access } = unit;
  const { hooks } = model.config;
  const { link = async () => [], reason, action } = edit;
  const entry = { id: before.id, kind: 'update', reason, ...(action && { action }) } as const;
  if (Object.values(edit.values).every((value) => value === undefined)) {
    const linked = await link();
    if (linked.length > 0) await stamp(access, model, before.id);
    return record(unit, model, { ...entry, changes: linked });
  }
  const adjusted = await hooks?.beforeUpdate?.({
    ...workOf(unit),
    row: before.row,
    values: { ...edit.values },
  });
  const values = { ...stampsOf(access, model.columns, 'update'), ...edit.values, ...adjusted };
  const limits = new Limits(access, model.type.table, model.limits);
  const touched = (table: TableUse): SQL => table.hasId(model.type.key, [before.id]);
  const tally = await limits.tally(touched);
  const { old, written } = await write(access, model, before.id, { ...edit, values });
  await limits.enforce(touched, tally);
  await record(unit, model, {
    ...entry,
    changes: [...differences(model, old.wire, written.wire), ...(await link())],
  });
  await hooks?.afterUpdate?.({ ...workOf(unit), row: written.row, before: old.row, reason });
}

/** For a change of links alone, which their own statements have judged. */
async function stamp(access: Access, model: Model, id: RowId): Promise<void> {
  const stamps = stampsOf(access, model.columns, 'update');
  if (Object.keys(stamps).length === 0) return;
  const query = new Query(access);
  await query.db.update(model.type.table).set(stamps).where(query.unaliased(model).is(id));
}

async function write(
  access: Access,
  model: Model,
  id: RowId,
  edit: Edit,
): Promise<{ old: Stored; written: Stored }> {
  const query = new Query(access, { live: true });
  const [table, written, old] = [query.unaliased(model), query.source(model), query.source(model)];
  const selection = new Selection();
  const changed = new Set(Object.keys(edit.values));
  const problems = await selectReferenceProblems(selection, written, new Set(edit.chosen), changed);
  const moved = movedEnds(access, model, edit.chosen);
  const mayMove = selection.test(
    await written.allows(...moved.flatMap((field) => fieldNeeds(access, model, field, 'update') ?? [])),
  );
  const chosen = model.columns.filter(({ name }) => edit.chosen.includes(name));
  const lastingOf = (field: Field): string[] =>
    lastingToSet(access, model, field, 'update', edit.values[field.name]);
  const outlasting = [
    await selectOutlasting(selection, old, chosen, lastingOf),
    await selectOutlasting(selection, written, moved, lastingOf),
  ];
  const [readOld, readWritten] = [selectStored(selection, old), selectStored(selection, written)];
  const where = allOf(table.is(id), await table.allows('view', ...edit.needs));
  const statement = query.db
    .update(model.type.table)
    .set(storable(model.columns, edit.values))
    .where(where)
    .getSQL();
  const [cells] = await query.rows(
    selection,
    sql`from ${written.name}, ${old.from} where ${old.is(id)}`,
    sql`with ${written.name} as (${statement} returning *)`,
  );
  if (!cells) return refuseLate(access, model, id, edit.needs);
  if (!mayMove(cells))
    throw mayNotSet(
      access,
      moved.map(({ name }) => name),
    );
  const tooLong = outlasting.flatMap((read) => read(cells));
  if (tooLong.length > 0) throw wouldOutlast(tooLong);
  refuseIfAny('BAD_REQUEST', problems(cells));
  return { old: readOld(cells), written: readWritten(cells) };
}

/** Moving a join row ends one grant and makes another, so it is judged where it arrives as well as where it was. */
function movedEnds(access: Access, { columns }: Model, chosen: readonly string[]): Field[] {
  return columns.filter(
    ({ name, column }) => chosen.includes(name) && ruleInputsOf(access).joins.has(column),
  );
}
