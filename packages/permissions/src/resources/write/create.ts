import { type SQL, sql } from 'drizzle-orm';
import { type Access, mayNot } from '../../engine/index.ts';
import { type Image, sourcesOf } from '../../escalation/index.ts';
import type { RowId } from '../../policy/index.ts';
import { columnName } from '../../schema/index.ts';
import { isTemporal } from '../columns/column-type.ts';
import { sameValue } from '../columns/same-value.ts';
import { storable } from '../columns/wire.ts';
import { differences, record } from '../history/record.ts';
import { mayNotSet, refuseIfAny } from '../input-errors.ts';
import type { Input } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import { type Field, plainDefault } from '../model/field.ts';
import { mightMeet } from '../model/might.ts';
import type { Model } from '../model/model.ts';
import { meets, namedRule, ruleInputs, shareAction } from '../model/needs.ts';
import { commas, inTurn } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { selectCan } from '../read/row.ts';
import { Selection } from '../read/selection.ts';
import type { Source } from '../read/source.ts';
import { causesOfCreate } from './causes.ts';
import { passGate, selectRowImage } from './gate-report.ts';
import { requireGuards } from './guards.ts';
import { selectReferenceProblems } from './input/reference-problems.ts';
import { resolveReferences } from './input/resolve.ts';
import { Sent } from './input/sent.ts';
import { readSubmission, type Submission } from './input/submission.ts';
import { Limits, rowsWithIds } from './limits.ts';
import { writeLinks } from './links/write-links.ts';
import { stampsOf, stampValue } from './stamps.ts';
import { type StoredRow, selectStored } from './stored-rows.ts';
import { developersWork, type Unit } from './unit.ts';

export async function createRow(unit: Unit, model: Model, input: Input<'create'>): Promise<RowId> {
  const { access } = unit;
  const { hooks, guards } = model.config;
  const { table, key } = model.type;
  const { reason } = input;
  const submission = await readSubmission(new Sent(access, model, input.values));
  const needs = needsOf(access, model, submission);
  await refuseHopeless(access, model, needs, submission.values);
  const [draft] = await resolveReferences(unit, model, [{ id: '', row: {}, values: submission.values }]);
  const sent = draft?.values ?? {};
  const adjusted = await hooks?.beforeCreate?.({ ...developersWork(unit), values: { ...sent } });
  const values = { ...stampsOf(access, model.columns, 'create'), ...sent, ...submission.kept, ...adjusted };

  const { stored, after, baseline } = await insert(access, model, values, sent, needs);
  const { id, row } = stored;
  await requireGuards(unit, guards?.create, row, sent);
  await new Limits(access, table, model.limits).enforce(rowsWithIds(key, [id]));
  const linked = await writeLinks(unit, model, [stored], submission, 'create');
  const causes = causesOfCreate(access, model, id, { sent, values, needs });
  await passGate(unit, [
    { table, before: null, after, baseline, causes, requestedId: String(id) },
    ...linked.rows,
  ]);
  const changes = [...differences(model, {}, stored.wire), ...linked.historyOf(id)];
  await record(unit, model, [{ id, kind: 'create', reason, changes }]);
  await hooks?.afterCreate?.({ ...developersWork(unit), row, reason });
  return id;
}

/** What each field of the new row requires, besides `create`. */
function needsOf(access: Access, model: Model, { values, needs }: Submission): Map<Field, string[]> {
  const { joins } = ruleInputs(access);
  const entries = model.columns.map((field): [Field, string[]] => {
    const named = namedRule(field.config.write, 'create');
    const asked = field.name in values ? (needs.get(field.name) ?? []) : undefined;
    // A join row is a grant, whoever fills it in.
    if (joins.has(field.column))
      return [field, asked ?? [(!field.config.stamp && named) || shareAction(model)]];
    if (!asked || named) return [field, asked ?? []];
    // Sending what the column would hold anyway grants nothing.
    const knownDefault = !field.column.hasDefault || plainDefault(field) !== null;
    const isDefault = knownDefault && sameValue(field, values[field.name], plainDefault(field));
    return [field, isDefault ? asked.filter((action) => action === field.config.read) : asked];
  });
  return new Map(entries.filter(([, actions]) => actions.length > 0));
}

/** A field that the actor could set on no row is refused before its value can meet a hook or a constraint. */
async function refuseHopeless(
  access: Access,
  model: Model,
  needs: Map<Field, string[]>,
  sent: Values,
): Promise<void> {
  const hopeless = await inTurn(needs, async ([{ name }, actions]) =>
    name in sent && !(await mightMeet(access, model, actions, 'new')) ? [name] : [],
  );
  if (hopeless.flat().length > 0) throw mayNotSet(access, hopeless.flat());
}

/** The statement that inserts the row also judges it, after its defaults. A refusal rolls it back. */
async function insert(
  access: Access,
  model: Model,
  values: Values,
  sent: Values,
  needs: ReadonlyMap<Field, string[]>,
): Promise<{ stored: StoredRow; after: Image; baseline: Image }> {
  const query = new Query(access, { live: true });
  const [proposed, baseline] = [query.source(model), query.source(model)];
  const selection = new Selection();
  const allowed = selection.test(await proposed.allows('create'));
  const can = await selectCan(selection, baseline, [...new Set([...needs.values()].flat())]);
  const [imageAfter, baselineImage] = [
    selectRowImage(selection, proposed),
    selectRowImage(selection, baseline),
  ];
  const chosen = new Set(Object.keys(sent));
  const problems = await selectReferenceProblems(selection, proposed, chosen, chosen);
  const stored = selectStored(selection, proposed);
  const statement = query.db.insert(model.type.table).values(storable(model.columns, values)).getSQL();
  const guarded = [...needs.keys()].filter(({ name }) => chosen.has(name));
  const [cells] = await query.rows(
    selection,
    sql`from ${proposed.name}, lateral (select ${without(proposed, guarded)}) ${baseline.name}`,
    sql`with ${proposed.name} as (${statement} returning *)`,
  );
  if (!cells || !allowed(cells)) throw mayNot(access.actor, model.type, 'create');
  const denied = [...needs].filter(([, actions]) => !meets(actions, can(cells))).map(([field]) => field);
  const named = denied.filter(({ name }) => chosen.has(name));
  if (named.length > 0)
    throw mayNotSet(
      access,
      named.map(({ name }) => name),
    );
  if (denied.length > 0) throw mayNot(access.actor, model.type, 'share');
  refuseIfAny('BAD_REQUEST', problems(cells));
  return { stored: stored(cells), after: imageAfter(cells), baseline: baselineImage(cells) };
}

/**
 * The proposed row as it would be had the guarded fields not been sent. Their rules are judged on this,
 * so that naming oneself the owner cannot be what allows one to name the owner.
 */
function without(proposed: Source, guarded: readonly Field[]): SQL {
  const { access, db } = proposed.query;
  const { all, mereParents } = ruleInputs(access);
  const columns = proposed.model.columns.map((field) => {
    const { column, config } = field;
    const value = proposed.column(column);
    const isGuarded = guarded.some((each) => sourcesOf(column).includes(each.column));
    if (!isGuarded || !all.has(column) || mereParents.has(column)) return value;
    const usual = config.stamp ? stampValue(access, field) : plainDefault(field);
    const replacement = usual === null || isTemporal(field) ? usual : sql.param(usual, column);
    return sql`case when false then ${value} else ${replacement} end as ${sql.identifier(columnName(db, column))}`;
  });
  return commas(columns);
}
