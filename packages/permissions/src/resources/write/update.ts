import type { Access } from '../../engine/index.ts';
import { AmbitError, type RowId } from '../../policy/index.ts';
import { badInput, echo } from '../input-errors.ts';
import { type Input, parse } from '../inputs.ts';
import type { NamedAction } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { isRuleLink, ruleInputs } from '../model/needs.ts';
import { visibleRows } from '../read/get.ts';
import { Query } from '../read/query.ts';
import { readableFields } from '../read/row.ts';
import { Selection } from '../read/selection.ts';
import { selectLinksDigest, versionOf, withoutLinks } from '../read/version.ts';
import { eachRow, eachRowInTurn } from './each-row.ts';
import { requireGuards } from './guards.ts';
import { resolveReferences } from './input/resolve.ts';
import { Sent } from './input/sent.ts';
import { readSubmission, type Submission } from './input/submission.ts';
import { type Linked, writeLinks } from './links/write-links.ts';
import { type Saving, save } from './save.ts';
import { type Judged, lockRow, lockRows, requireAllowedNow, requireStoredRow } from './stored-rows.ts';
import { developersWork, type Unit } from './unit.ts';

/** New values for a stored row. Many rows may share one `Sent`. */
export interface Update {
  id: RowId;
  sent: Sent;
  version?: string | undefined;
}

export async function updateRow(unit: Unit, model: Model, input: Input<'update'>): Promise<RowId> {
  const { id, values, version, reason } = input;
  const sent = new Sent(unit.access, model, values, [id]);
  const [updated = id] = await updateRows(unit, model, [{ id, sent, version }], { reason });
  return updated;
}

/** Gives rows the same new values. */
export function updateAlike(
  unit: Unit,
  model: Model,
  ids: readonly RowId[],
  { values, reason }: Pick<Input<'update'>, 'values' | 'reason'>,
): Promise<RowId[]> {
  const sent = new Sent(unit.access, model, values, ids);
  return updateRows(
    unit,
    model,
    ids.map((id) => ({ id, sent })),
    { reason },
  );
}

/** The number of statements grows with the different sets of fields that change, and not with the rows. */
export async function updateRows(
  unit: Unit,
  model: Model,
  updates: readonly Update[],
  saving: Pick<Saving, 'reason' | 'separate'>,
): Promise<RowId[]> {
  const { access } = unit;
  const ids = updates.map(({ id }) => id);
  const locked = await lockRows(access, model, ids, ['update']);
  const rows = updates.flatMap((update, index) => (locked[index] ? { ...update, ...locked[index] } : []));
  await eachRow(rows, (row) => requireVersion(access, model, row, row.version, replacesLinks(row.sent)));
  const submitted = await eachRow(rows, async (row) => ({
    ...row,
    ...(await readSubmission(row.sent, row)),
  }));
  const drafts = await resolveReferences(unit, model, submitted);
  await eachRowInTurn(access, drafts, (draft) =>
    requireGuards(unit, model.config.guards?.update, draft.row, draft.values),
  );

  const parents = drafts.map((draft) => ({ ...draft, row: { ...draft.row, ...draft.values } }));
  const link = (last: boolean, linked?: Linked): Promise<Linked> =>
    writeLinks(
      unit,
      model,
      parents.filter((each) => linksGoLast(access, model, each) === last),
      'update',
      linked,
    );
  const linkedFirst = await link(false);
  const edits = drafts.map(({ id, row, wire, values, spellings, kept, needs, links }) => {
    const chosen = Object.keys(values);
    const all = ['update', ...chosen.flatMap((name) => needs.get(name) ?? [])];
    const linkNeeds = links.flatMap(({ link }) => needs.get(link.name) ?? []);
    return {
      id,
      row,
      wire: { ...wire, ...spellings },
      values: { ...values, ...kept },
      chosen,
      needs: all,
      linkNeeds,
    };
  });
  await save(unit, model, edits, { ...saving, link: () => link(true, linkedFirst) });
  return rows.map(({ id }) => id);
}

function replacesLinks({ model, input }: Sent): boolean {
  return [...model.links.values()].some(({ name, config }) => !config.own && Array.isArray(input[name]));
}

/** What may end the actor's right to do the rest, such as leaving a team or naming another assignee, goes last. */
function linksGoLast(access: Access, { columns }: Model, { values, links }: Submission): boolean {
  const { all } = ruleInputs(access);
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
  const { access } = unit;
  let before = await requireStoredRow(new Query(access), model, id, []);
  const stranger = Object.keys(values).find((name) => !model.links.has(name));
  if (stranger !== undefined) throw badInput(echo(stranger), 'There is no such link.');
  const submission = await readSubmission(new Sent(access, model, values), before);
  // One's own link is no change to the row, so it must not hold up those who may change that.
  if (submission.links.some(({ link }) => !link.config.own)) {
    before = await lockRow(access, model, id, [...submission.needs.values()].flat());
    await requireGuards(unit, model.config.guards?.update, before.row);
  }
  const link = (): Promise<Linked> => writeLinks(unit, model, [{ ...before, ...submission }], 'update');
  const linkNeeds = [...submission.needs.values()].flat();
  await save(unit, model, [{ ...before, values: {}, chosen: [], needs: [], linkNeeds }], { link, reason });
  return before.id;
}

export async function runAction(
  unit: Unit,
  model: Model,
  [name, action]: readonly [string, NamedAction],
  given: { id: RowId; input?: unknown; version?: string | undefined; reason?: string | undefined },
): Promise<RowId> {
  const { access } = unit;
  const { reason } = given;
  const needs = [action.permission];
  const before = await lockRow(access, model, given.id, needs);

  await requireVersion(access, model, before, given.version, false);
  if (!action.input && given.input !== undefined) throw badInput('input', 'This action takes no input.');
  const input = action.input && (await parse(action.input, given.input));
  await requireGuards(unit, action.guard, before.row);
  await requireAllowedNow(access, model, before.id, needs);
  const values = await action.run({ ...developersWork(unit), row: before.row, input, reason });
  await save(unit, model, [{ ...before, values: { ...values }, chosen: [], needs }], {
    reason,
    action: name,
  });
  return before.id;
}

/** The links count only where a list replaces them, since nothing else could undo another person's change to them. */
async function requireVersion(
  access: Access,
  model: Model,
  { id, can, wire }: Judged,
  version: string | undefined,
  withLinks: boolean,
): Promise<void> {
  if (version === undefined) return;
  const now = versionOf(
    readableFields(model, can),
    wire,
    withLinks ? await linksDigest(access, model, id) : '',
  );
  if (now === (withLinks ? version : withoutLinks(version))) return;
  throw new AmbitError('CONFLICT', `This ${model.title.toLowerCase()} has changed since you opened it.`);
}

/** In a statement after the one that locked the row, which may have waited for a change to the links. */
async function linksDigest(access: Access, model: Model, id: RowId): Promise<string> {
  const [source, selection] = [new Query(access).source(model), new Selection()];
  const digest = await selectLinksDigest(selection, source);
  const [found = ''] = (await visibleRows(selection, source, [id])).map(digest);
  return found;
}
