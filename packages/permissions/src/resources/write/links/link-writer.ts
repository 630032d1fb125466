import { isDeepStrictEqual } from 'node:util';
import { getTableColumns } from 'drizzle-orm';
import type { Image, RowChange } from '../../../escalation/index.ts';
import { AmbitError, type RowId } from '../../../policy/index.ts';
import { isStored, withDigits } from '../../columns/exact.ts';
import type { StoredChange } from '../../history/record.ts';
import { storedSides } from '../../history/stored-change.ts';
import { badInput } from '../../input-errors.ts';
import type { Values } from '../../model/declaration.ts';
import { type Field, isRequired } from '../../model/field.ts';
import type { LinkModel } from '../../model/model.ts';
import { inTurn } from '../../read/combine.ts';
import { causeOfLink } from '../causes.ts';
import type { Report } from '../delete/delete-report.ts';
import { eachRow } from '../each-row.ts';
import { groupsOf } from '../groups.ts';
import { findChoices } from '../input/find-choices.ts';
import { NaturalKey } from '../input/read-value.ts';
import { notAChoice, resolveTargets } from '../input/resolve.ts';
import { Limits } from '../limits.ts';
import { noteMinimums } from '../minimums.ts';
import type { Unit } from '../unit.ts';
import type { JoinRow, JoinTable, Parent } from './join-table.ts';
import type { Addition, LinkEdit } from './link-edit.ts';

/** What happened to one join row, for its parent's history and for the escalation gate. */
export interface LinkOutcome {
  id: RowId;
  history: StoredChange[];
  change: RowChange | undefined;
}

/** A parent with what is asked of one of its links. */
export interface Editing extends Parent {
  edit: LinkEdit;
}

/** A parent with the links that it should have, by their targets. */
interface Wanting extends Editing {
  wanted: Map<string, Addition>;
}

/** Changes one link of some rows. */
export async function editLink(
  unit: Unit,
  table: JoinTable,
  editing: readonly Editing[],
): Promise<{ outcomes: LinkOutcome[]; cascades: Report[] }> {
  const { link } = table.linking;
  const parents = await resolve(unit, link, editing);
  const targets = [...new Set(parents.flatMap(({ wanted }) => [...wanted.keys()]))];
  const setsValues = editing.some(({ edit }) =>
    edit.add.some(({ values }) => Object.keys(values).length > 0),
  );
  const existing = targets.length > 0 ? await table.linksTo(targets, setsValues) : [];
  const additions = await newLinks(unit, link, parents, existing);

  const limits = new Limits(unit.access, link.table, link.limits);
  const before = await limits.tally(table.touched);
  const checkMinimums = await noteMinimums(unit.access, link.table, link.limits, table.touched.includes);
  const edited = await editExisting(table, parents, existing);
  // Adding comes first, since removing may end the actor's own right to go on.
  const added = await table.insert(additions);
  const removals = await inTurn(
    groupsOf(parents, ({ edit: { remove }, wanted }) => ({
      remove,
      kept: remove === 'others' ? [...wanted.keys()] : [],
    })),
    ([{ remove, kept }, alike]) => table.remove(remove, alike, kept),
  );
  await limits.enforce(table.touched, before, link.name);
  await checkMinimums(link.name);

  const field = link.name;
  const outcomes = [
    ...added.map((row) =>
      outcome(table, row, null, row.image, [{ field, target: row.target, from: null, to: row.target }]),
    ),
    ...edited,
    ...removals
      .flatMap(({ removed }) => removed)
      .map((row) =>
        outcome(table, row, row.image, null, [{ field, target: row.target, from: row.target, to: null }]),
      ),
  ];
  return { outcomes, cascades: removals.flatMap(({ cascade }) => cascade ?? []) };
}

/** A natural key may name a different target for each parent. */
async function resolve(unit: Unit, link: LinkModel, parents: readonly Editing[]): Promise<Wanting[]> {
  const names = parents.flatMap(({ row, edit }) =>
    edit.add.flatMap(({ target }) => (target instanceof NaturalKey ? { given: target, row } : [])),
  );
  const found = (await resolveTargets(unit, link, names)).values();
  const resolved = parents.map((parent) => ({
    ...parent,
    additions: parent.edit.add.map(({ target, ...given }) => ({
      target: target instanceof NaturalKey ? found.next().value : target,
      ...given,
    })),
  }));
  return eachRow(resolved, ({ additions, ...parent }) => {
    for (const { target } of additions) {
      if (target instanceof AmbitError) throw target;
      if (target === undefined) throw badInput(link.name, notAChoice);
    }
    return { ...parent, wanted: new Map(additions.map((addition) => [String(addition.target), addition])) };
  });
}

/** The wanted links that are not there yet. Each must be a choice, and have its required values. */
async function newLinks(
  { access }: Unit,
  link: LinkModel,
  parents: readonly Wanting[],
  existing: readonly JoinRow[],
): Promise<(Addition & { parent: Parent })[]> {
  const linked = new Set(existing.map(({ id, target }) => JSON.stringify([String(id), target])));
  const fresh = parents.flatMap((parent) =>
    [...parent.wanted]
      .filter(([key]) => !linked.has(JSON.stringify([String(parent.id), key])))
      .map(([, addition]) => ({ ...addition, parent, id: parent.id })),
  );
  const choices = await findChoices(
    access,
    link,
    fresh.map(({ target, parent }) => ({ given: target, row: parent.row })),
  );
  // Under another spelling than the stored one, a link that is there already would pass for a new one.
  const offered = new Set(
    fresh.filter(({ target }, index) => choices[index]?.some((key) => String(key) === String(target))),
  );
  await eachRow(fresh, (addition) => {
    if (!offered.has(addition)) throw badInput(link.name, notAChoice);
    const missing = [...link.fields.values()].find(
      (field) => isRequired(field) && !(field.name in addition.values),
    );
    if (missing) throw badInput(link.name, `${missing.title}: This is required.`);
  });
  return fresh;
}

/** Sets the extra columns of links that are already there, by one statement for each target. */
async function editExisting(
  table: JoinTable,
  parents: readonly Wanting[],
  existing: readonly JoinRow[],
): Promise<LinkOutcome[]> {
  const { link } = table.linking;
  const byId = new Map(parents.map((parent) => [parent.id, parent]));
  const sentFor = ({ id, target }: JoinRow): Omit<Addition, 'target'> =>
    byId.get(id)?.wanted.get(target) ?? { values: {}, spellings: {} };
  const valuesFor = (row: JoinRow): Values =>
    withDigits(link.fields.values(), sentFor(row).values, { ...row.wire, ...sentFor(row).spellings });
  const changedIn = (row: JoinRow): Field[] => {
    const { values, spellings } = sentFor(row);
    return [...link.fields.values()].filter(
      (field) =>
        field.name in values &&
        !isStored(field, values[field.name], spellings[field.name], row.wire[field.name]),
    );
  };
  const changing = existing.filter((row) => changedIn(row).length > 0);

  const outcomes = await inTurn(
    groupsOf(changing, (row) => ({ target: row.target, values: valuesFor(row) })),
    async ([{ target, values }, rows]) => {
      const unpaired = existing.filter((row) => row.target === target);
      const written = await table.update(
        rows.flatMap(({ id }) => byId.get(id) ?? []),
        target,
        values,
      );
      return written.map((after) => {
        const before = takeMatch(unpaired, after);
        const history = changedIn(before).map((extra) => ({
          field: link.name,
          extra: extra.name,
          target,
          ...storedSides(extra, before.wire[extra.name], after.wire[extra.name]),
        }));
        return outcome(table, after, before.image, after.image, history);
      });
    },
  );
  return outcomes.flat();
}

/** A join table with no unique key may link one pair twice, so each old row is matched only once. */
function takeMatch(old: JoinRow[], { id, image }: JoinRow): JoinRow {
  const index = old.findIndex((row) => row.id === id && isDeepStrictEqual(row.image?.keys, image?.keys));
  const [match] = index < 0 ? [] : old.splice(index, 1);
  if (!match) throw new AmbitError('CONFLICT', 'Another change to the same links was under way. Try again.');
  return match;
}

function outcome(
  { linking: { access, model, link, kind } }: JoinTable,
  { id, targetKey }: JoinRow,
  before: Image | null | undefined,
  after: Image | null | undefined,
  history: StoredChange[],
): LinkOutcome {
  // No rule reads the join table.
  if (before === undefined || after === undefined) return { id, history, change: undefined };
  const cause = causeOfLink(access, model, link, kind, { parent: id, target: targetKey });
  const causes = new Map(Object.values(getTableColumns(link.table)).map((column) => [column, cause]));
  return { id, history, change: { table: link.table, before, after, causes, requestedId: String(id) } };
}
