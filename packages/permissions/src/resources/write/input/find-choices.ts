import { type SQL, sql } from 'drizzle-orm';
import type { Access } from '../../../engine/index.ts';
import { fromWire, parameterOf, toWire } from '../../columns/wire.ts';
import type { Values } from '../../model/declaration.ts';
import type { Reference } from '../../model/model.ts';
import { fitsColumn, isChoice } from '../../read/choices.ts';
import { allOf, commas, inTurn } from '../../read/combine.ts';
import { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import { groupsOf } from '../groups.ts';
import { NaturalKey } from './read-value.ts';

/** A target that a row names. */
export interface Named {
  /** Its key, or a `NaturalKey`. */
  given: unknown;
  /** The row's values, for a dropdown that depends on them. One that is missing does not narrow it. */
  row: Values;
}

/** For each name, the keys of the first two choices that the row's dropdown has for it. The queries do not grow with the names. */
export async function findChoices(
  access: Access,
  reference: Reference,
  names: readonly Named[],
): Promise<unknown[][]> {
  const found = new Map<Named, unknown[]>();
  const forms = groupsOf(names, ({ given, row }) => [
    given instanceof NaturalKey,
    ...reference.dependsOn.map(({ own }) => row[own.name] !== undefined),
  ]);
  for (const [, alike] of forms) {
    const distinct = groupsOf(alike, (named) => soughtBy(reference, named)).map(([, same]) => same);
    const keys = await lookUp(
      access,
      reference,
      distinct.map(([first]) => first),
    );
    for (const [index, same] of distinct.entries()) {
      for (const named of same) found.set(named, keys[index] ?? []);
    }
  }
  return names.map((named) => found.get(named) ?? []);
}

/** What tells one name from another. */
export function soughtBy({ dependsOn }: Reference, { given, row }: Named): unknown[] {
  return [given instanceof NaturalKey ? given.value : given, ...dependsOn.map(({ own }) => row[own.name])];
}

/** The names are of one form: all keys or all natural keys, and narrowed by the same fields. */
async function lookUp(access: Access, reference: Reference, names: readonly Named[]): Promise<unknown[][]> {
  const { own, theirs } = reference;
  const [{ given, row } = { given: undefined, row: {} }] = names;
  const naturalKey = given instanceof NaturalKey ? given.field : undefined;
  const narrowing = reference.dependsOn.filter((pair) => row[pair.own.name] !== undefined);
  const query = new Query(access, { live: true });
  const [target, blank] = [query.source(reference.target), query.source(reference.target)];
  const [sought, chosen] = [query.alias(), query.alias()];
  const column = (index: number): SQL => sql.raw(`column${index + 2}`);

  // A first row with no place gives the others their types.
  const compared = [naturalKey ?? theirs, ...narrowing.map((pair) => pair.theirs)];
  const types = compared.map(
    (field) => sql`(select ${blank.column(field.column)} from ${blank.from} limit 0)`,
  );
  const rows = names.map(({ given, row }, place) => {
    const name =
      given instanceof NaturalKey ? parameterOf(given.field, given.value) : parameterOf(own, given);
    const others = narrowing.map(({ own }) => parameterOf(own, row[own.name]));
    return sql`(${sql.raw(String(place))}, ${commas([name, ...others])})`;
  });
  const fits = await inTurn(narrowing.entries(), ([index, dependency]) =>
    fitsColumn(target, dependency, sql`${sought}.${column(index + 1)}`),
  );
  const name = naturalKey ? await target.value(naturalKey) : target.column(theirs.column);
  const where = allOf(sql`${name} = ${sought}.${column(0)}`, ...fits, await isChoice(target, reference));

  const selection = new Selection();
  const place = selection.plain<number>(sql`${sought}.column1`);
  const key = selection.add(sql`${chosen}.key`);
  const found = await query.rows(
    selection,
    sql`from (values (null, ${commas(types)}), ${commas(rows)}) ${sought}, lateral (
      select ${toWire(own, target.column(theirs.column))} as key from ${target.from} where ${where} limit 2
    ) ${chosen}`,
  );
  const keys = names.map((): unknown[] => []);
  for (const cells of found) keys[place(cells)]?.push(fromWire(own, key(cells)));
  return keys;
}
