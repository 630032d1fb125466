import type { Access } from '../../engine/index.ts';
import { withinTenant } from '../../engine/index.ts';
import type { RowChange } from '../../escalation/index.ts';
import type { RowId } from '../../policy/index.ts';
import { withDigits } from '../columns/exact.ts';
import { sameValue } from '../columns/same-value.ts';
import { differences, type Entry, record } from '../history/record.ts';
import { mayNotSet } from '../input-errors.ts';
import type { Input } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import { type Field, hasDefault, plainDefault } from '../model/field.ts';
import { mightMeet } from '../model/might.ts';
import type { Model } from '../model/model.ts';
import { namedRule, ruleInputs, shareAction } from '../model/needs.ts';
import { causesOfCreate } from './causes.ts';
import { giveCreatorRole } from './creator.ts';
import { eachRow, eachRowInTurn, withRowsNamed } from './each-row.ts';
import { passAfter, passGate } from './gate-report.ts';
import { requireGuards } from './guards.ts';
import { resolveReferences } from './input/resolve.ts';
import { Sent } from './input/sent.ts';
import { readSubmission, type Submission } from './input/submission.ts';
import { type Inserted, insertRows, type NewRow } from './insert-rows.ts';
import { Limits, rowsWithIds } from './limits.ts';
import { writeLinks } from './links/write-links.ts';
import { stampsOf } from './stamps.ts';
import { developersWork, type Unit } from './unit.ts';
import { refuseCrossings } from './walls.ts';

/** The values for a new row, under the name that a refusal gives it. */
export interface Creation {
  id: string;
  values: Values;
  /** Its key, where that stands in for the one that would be made. */
  keptKey?: Values | undefined;
}

type Proposed = NewRow & { submission: Submission };

export async function createRow(
  unit: Unit,
  model: Model,
  { values, reason }: Input<'create'>,
): Promise<RowId> {
  const [id] = await createRows(unit, model, [{ id: '', values }], reason);
  if (id === undefined) throw new Error('A new row was given no key.');
  return id;
}

/** Makes rows, in their order, in a number of statements that does not grow with them. */
export async function createRows(
  unit: Unit,
  model: Model,
  creations: readonly Creation[],
  reason: string | undefined,
): Promise<RowId[]> {
  const rows = await insertRows(unit.access, model, await propose(unit, model, creations));
  const names = new Map(rows.map(({ id, stored }) => [String(stored.id), id]));
  await withRowsNamed(names, () => complete(unit, model, rows, reason));
  return rows.map(({ stored }) => stored.id);
}

/** Reads what was sent, and adds what stamps and hooks set. */
async function propose(unit: Unit, model: Model, creations: readonly Creation[]): Promise<Proposed[]> {
  const { access } = unit;
  const refuseHopeless = hopelessRefuser(access, model);
  const drafts = await eachRow(creations, async ({ id, values, keptKey }) => {
    const submission = await readSubmission(new Sent(access, model, values));
    Object.assign(submission.kept, keptKey);
    const needs = needsOf(access, model, submission);
    await refuseHopeless(needs, submission.values);
    return { id, row: {}, values: submission.values, submission, needs };
  });
  const stamps = stampsOf(access, model.columns, 'create');
  const resolved = await resolveReferences(unit, model, drafts);
  return eachRowInTurn(access, resolved, async ({ id, values: sent, submission, needs }) => {
    const adjusted = await model.config.hooks?.beforeCreate?.({
      ...developersWork(unit),
      values: { ...sent },
    });
    const values = { ...stamps, ...sent, ...submission.kept, ...adjusted };
    return { id, sent, values: withDigits(model.columns, values, submission.spellings), submission, needs };
  });
}

/** All that follows the insert. Its refusals name rows by their new keys. */
async function complete(
  unit: Unit,
  model: Model,
  inserted: readonly (Proposed & Inserted)[],
  reason: string | undefined,
): Promise<void> {
  const { access } = unit;
  const { hooks, guards } = model.config;
  const { table, key } = model.type;
  const rows = inserted.map(({ id: _name, ...each }) => ({ ...each, ...each.stored }));
  const asCreator = await giveCreatorRole(unit, model, rows);
  await eachRowInTurn(access, rows, ({ row, sent }) => requireGuards(unit, guards?.create, row, sent));
  await new Limits(access, table, model.limits).enforce(
    rowsWithIds(
      key,
      rows.map(({ id }) => id),
    ),
  );
  const parents = rows.map(({ stored, submission }) => ({ ...stored, ...submission }));
  const linked = await writeLinks(unit, model, parents, 'create');
  await refuseCrossings(
    access,
    model,
    rows.map(({ id, wire }) => ({ id, before: {}, after: wire, links: linked.historyOf(id) })),
  );
  await passAfter(
    access,
    model,
    rows.map(({ id, needs, submission }) => ({
      id,
      actions: [
        'create',
        ...needs.values(),
        ...submission.links.map(({ link }) => submission.needs.get(link.name) ?? []),
      ].flat(),
    })),
  );

  const changes = rows.map((row): RowChange => {
    const { id, after, baseline } = row;
    const causes = causesOfCreate(access, model, id, row);
    return { table, before: null, after, baseline, causes, requestedId: String(id) };
  });
  await passGate(unit, [...changes, ...linked.rows]);
  const entries = rows.map(({ id, wire }): Entry => {
    return {
      id,
      kind: 'create',
      reason,
      changes: [...differences(model, {}, wire), ...asCreator, ...linked.historyOf(id)],
    };
  });
  await record(unit, model, entries);
  if (!hooks?.afterCreate) return;
  // A new tenant's first rows are made in that tenant, whichever is the request's.
  await eachRowInTurn(access, rows, ({ id, row }) =>
    withinTenant(access, model.type, id, async (own) =>
      hooks.afterCreate?.({ ...developersWork({ ...unit, access: own }), row, reason }),
    ),
  );
}

/** What each field of the new row requires, besides `create`. */
function needsOf(
  access: Access,
  model: Model,
  { values, spellings, needs }: Submission,
): Map<Field, string[]> {
  const { joins } = ruleInputs(access);
  const entries = model.columns.map((field): [Field, string[]] => {
    const named = namedRule(field.config.write, 'create');
    const asked = field.name in values ? (needs.get(field.name) ?? []) : undefined;
    // A join row is a grant, whoever fills it in.
    if (joins.has(field.column))
      return [field, asked ?? [(!field.config.stamp && named) || shareAction(model)]];
    if (!asked || named) return [field, asked ?? []];
    // Sending what the column would hold anyway grants nothing.
    const knownDefault = !hasDefault(field) || plainDefault(field) !== null;
    const isDefault =
      knownDefault && !(field.name in spellings) && sameValue(field, values[field.name], plainDefault(field));
    return [field, isDefault ? asked.filter((action) => action === field.config.read) : asked];
  });
  return new Map(entries.filter(([, actions]) => actions.length > 0));
}

/** A field that the actor could set on no row is refused before its value can meet a hook or a constraint. */
function hopelessRefuser(
  access: Access,
  model: Model,
): (needs: Map<Field, string[]>, sent: Values) => Promise<void> {
  const known = new Map<string, boolean>();
  return async (needs, sent) => {
    const hopeless: string[] = [];
    for (const [{ name }, actions] of needs) {
      if (!(name in sent)) continue;
      const might = known.get(actions.join()) ?? (await mightMeet(access, model, actions, 'new'));
      known.set(actions.join(), might);
      if (!might) hopeless.push(name);
    }
    if (hopeless.length > 0) throw mayNotSet(access, hopeless);
  };
}
