import { sql } from 'drizzle-orm';
import type { Access } from '../../../engine/index.ts';
import { AmbitError, type RowId } from '../../../policy/index.ts';
import { parameterOf } from '../../columns/wire.ts';
import { asRefusal, badInput, type Problems, refusalByField, refuseIfAny } from '../../input-errors.ts';
import type { Values } from '../../model/declaration.ts';
import type { Model, Reference } from '../../model/model.ts';
import { allOf } from '../../read/combine.ts';
import { Query } from '../../read/query.ts';
import { referencedRow } from '../../read/related.ts';
import { Selection } from '../../read/selection.ts';
import { eachRow } from '../each-row.ts';
import { groupsOf } from '../groups.ts';
import { type Unit, workOf } from '../unit.ts';
import { findChoices, type Named, soughtBy } from './find-choices.ts';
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
    const found = await resolveTargets(
      unit,
      reference,
      naming.map((draft) => ({ given: draft.values[name], row: knownValues(draft) })),
    );
    for (const [index, { values }] of naming.entries()) values[name] = found[index];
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

/** For each name, the key of the choice that it names; or undefined, or else a refusal. */
export async function resolveTargets(
  unit: Unit,
  reference: Reference,
  names: readonly Named[],
): Promise<unknown[]> {
  const find = async (some: readonly Named[]): Promise<unknown[]> =>
    (await findChoices(unit.access, reference, some)).map((keys) =>
      keys.length > 1
        ? badInput(reference.name, 'More than one choice has this name. Give its id.')
        : keys[0],
    );
  const found = await find(names);
  if (!reference.findOrCreate) return found;

  const lacking = names.flatMap(({ given, row }, index) =>
    given instanceof NaturalKey && found[index] === undefined ? { given, row, index } : [],
  );
  for (const [turn, [, alike]] of groupsOf(lacking, (named) => soughtBy(reference, named)).entries()) {
    const [named] = alike;
    // Postgres may take this name for one that an earlier turn has made, as it does in a column that ignores case.
    const [earlier] = turn > 0 ? await find([named]) : [];
    const made =
      earlier ?? (await createTarget(unit, reference, named.row, named.given)) ?? (await find([named]))[0];
    for (const { index } of alike) found[index] = made;
  }
  return found;
}

async function createTarget(
  unit: Unit,
  { name, target, dependsOn }: Reference,
  row: Values,
  given: NaturalKey,
): Promise<AmbitError | undefined> {
  const inherited = dependsOn
    .filter(
      ({ own, theirs, isOptional }) =>
        !isOptional || (row[own.name] !== null && target.fields.has(theirs.name)),
    )
    .map(({ own, theirs }) => [theirs.name, row[own.name]]);
  const values = { ...Object.fromEntries(inherited), [given.field.name]: given.value };
  try {
    await workOf(unit).open(target.name).create({ values });
    return undefined;
  } catch (error) {
    const { code, message } = asRefusal(error);
    return refusalByField(code, new Map([[name, message]]));
  }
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
  const isNamed = sql`${await target.source.value(given.field)} = ${parameterOf(given.field, given.value)}`;
  const where = allOf(row.is(...ids), target.where, isNamed);
  return new Set(
    (await row.query.rows(selection, sql`from ${row.from}, ${target.from} where ${where}`)).map(key),
  );
}
