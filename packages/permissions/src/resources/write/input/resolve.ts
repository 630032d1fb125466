import { type SQL, sql } from 'drizzle-orm';
import type { Access } from '../../../engine/index.ts';
import { AmbitError, type RowId } from '../../../policy/index.ts';
import { fromWire, parameterOf, toWire } from '../../columns/wire.ts';
import { asRefusal, badInput, type Problems, refusalByField, refuseIfAny } from '../../input-errors.ts';
import type { Values } from '../../model/declaration.ts';
import type { Model, Reference } from '../../model/model.ts';
import { fitsValues, isChoice } from '../../read/choices.ts';
import { allOf, inTurn, oneOf } from '../../read/combine.ts';
import { Query } from '../../read/query.ts';
import { referencedRow } from '../../read/related.ts';
import { Selection } from '../../read/selection.ts';
import type { Source } from '../../read/source.ts';
import { eachRow, groupsOf } from '../each-row.ts';
import { type Unit, workOf } from '../unit.ts';
import { NaturalKey } from './read-value.ts';

/** The same for a target that is hidden, is not offered, or does not exist. */
export const notAChoice = 'This is not one of the choices.';

/** New values for a row, beside those that it has. */
export interface Draft {
  id: RowId;
  row: Values;
  values: Values;
}

/**
 * Turns natural keys into keys, and refuses what the dropdown would not offer. That comes before the
 * write, so that no hook or constraint can treat a hidden target differently from a missing one.
 */
export async function resolveReferences<Each extends Draft>(
  unit: Unit,
  model: Model,
  given: readonly Each[],
): Promise<Each[]> {
  const drafts = given.map((draft) => ({ ...draft, values: { ...draft.values } }));
  const references = [...model.references.values()].sort(
    (one, other) => one.dependsOn.length - other.dependsOn.length,
  );
  for (const reference of references) {
    const { name } = reference;
    const naming = drafts.filter(({ values }) => (values[name] ?? null) !== null);
    for (const [target, alike] of groupsOf(naming, ({ values }) => values[name])) {
      const found = await resolveTarget(unit, reference, target, alike.map(knownValues));
      for (const [index, { values }] of alike.entries()) values[name] = found[index];
    }
  }
  return eachRow(drafts, (draft) => {
    const problems: Problems = new Map();
    for (const { name } of references.filter(({ name }) => name in draft.values)) {
      const found = draft.values[name];
      if (found instanceof AmbitError) throw found;
      if (found === undefined) problems.set(name, notAChoice);
    }
    refuseIfAny('BAD_REQUEST', problems);
    return draft;
  });
}

function knownValues({ row, values }: Draft): Values {
  const isKnown = (value: unknown): boolean => !(value instanceof NaturalKey || value instanceof AmbitError);
  return Object.fromEntries(Object.entries({ ...row, ...values }).filter(([, value]) => isKnown(value)));
}

/** For each of some rows, the key of the choice that `given` names there; or undefined, or else a refusal. */
export async function resolveTarget(
  unit: Unit,
  reference: Reference,
  given: unknown,
  rows: readonly Values[],
): Promise<unknown[]> {
  const find = async (some: readonly Values[]): Promise<unknown[]> => {
    const choices = await choicesFor(unit.access, reference, some, (target) =>
      isNamed(target, reference, given),
    );
    const ambiguous = badInput(reference.name, 'More than one choice has this name. Give its id.');
    return choices.map(([first, second]) => (second ? ambiguous : first?.value));
  };
  const found = await find(rows);
  if (!(given instanceof NaturalKey) || !reference.findOrCreate) return found;

  const lacking = [...rows.entries()].filter(([index]) => found[index] === undefined);
  for (const [inherited, alike] of groupsOf(lacking, ([, row]) => dependedOn(reference, row))) {
    const refusal = await createTarget(unit, reference, inherited, given);
    const [made] = refusal ? [refusal] : await find([inherited]);
    for (const [index] of alike) found[index] = made;
  }
  return found;
}

async function createTarget(
  unit: Unit,
  { name, target, dependsOn }: Reference,
  row: Values,
  given: NaturalKey,
): Promise<AmbitError | undefined> {
  const inherited = dependsOn.map(({ own, theirs }) => [theirs.name, row[own.name]]);
  const values = { ...Object.fromEntries(inherited), [given.field.name]: given.value };
  try {
    await workOf(unit).open(target.name).create({ values });
    return undefined;
  } catch (error) {
    const { code, message } = asRefusal(error);
    return refusalByField(code, new Map([[name, message]]));
  }
}

/** For each of some rows, the choices that its dropdown offers and that meet a condition. One query. */
export async function choicesFor(
  access: Access,
  reference: Reference,
  rows: readonly Values[],
  isWanted: (target: Source) => Promise<SQL>,
): Promise<{ key: string; value: unknown }[][]> {
  const { own, theirs } = reference;
  const target = new Query(access, { live: true }).source(reference.target);
  const selection = new Selection();
  const key = selection.plain<string>(target.keyText([theirs.column]));
  const wire = selection.add(toWire(own, target.column(theirs.column)));
  const groups = await inTurn(
    groupsOf(rows, (row) => dependedOn(reference, row)),
    async ([values, alike]) => {
      const condition = await fitsValues(target, reference, values);
      return { alike, condition, fits: selection.test(condition) };
    },
  );
  const fitsAny = oneOf(...groups.map(({ condition }) => condition));
  const where = allOf(await isWanted(target), await isChoice(target, reference), fitsAny);
  const found = await target.query.rows(selection, sql`from ${target.from} where ${where}`);
  const byRow = new Map(
    groups.flatMap(({ alike, fits }) => {
      const choices = found
        .filter(fits)
        .map((cells) => ({ key: key(cells), value: fromWire(own, wire(cells)) }));
      return alike.map((row) => [row, choices] as const);
    }),
  );
  return rows.map((row) => byRow.get(row) ?? []);
}

/** Those of a row's values that narrow a reference's dropdown. */
function dependedOn({ dependsOn }: Reference, row: Values): Values {
  return Object.fromEntries(dependsOn.map(({ own }) => [own.name, row[own.name]]));
}

async function isNamed(target: Source, { own, theirs }: Reference, given: unknown): Promise<SQL> {
  if (!(given instanceof NaturalKey))
    return sql`${target.column(theirs.column)} = ${parameterOf(own, given)}`;
  return sql`${await target.value(given.field)} = ${parameterOf(given.field, given.value)}`;
}

/** The keys of those rows whose present target is visible and has this natural key. It need no longer be a choice. */
export async function pointingTo(
  access: Access,
  model: Model,
  ids: readonly RowId[],
  reference: Reference,
  given: NaturalKey,
): Promise<Set<string>> {
  const row = new Query(access, { live: true }).source(model);
  const target = await referencedRow(row, reference);
  const selection = new Selection();
  const key = selection.plain<string>(row.keyText(model.type.key));
  const where = allOf(row.is(...ids), target.where, await isNamed(target.source, reference, given));
  return new Set(
    (await row.query.rows(selection, sql`from ${row.from}, ${target.from} where ${where}`)).map(key),
  );
}
