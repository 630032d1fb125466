import { inspect } from 'node:util';
import { sql } from 'drizzle-orm';
import type { RowId } from '../../policy/index.ts';
import { queryRows } from '../../schema/index.ts';
import { isSortable } from '../columns/column-type.ts';
import { parameterOf } from '../columns/wire.ts';
import { gateOf } from '../gates.ts';
import { badInput, echo } from '../input-errors.ts';
import type { Input } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import type { Field } from '../model/field.ts';
import { isReadable } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import { listActions } from '../model/needs.ts';
import { allOf, inTurn } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import { createRow } from './create.ts';
import { NaturalKey } from './input/read-value.ts';
import { Sent } from './input/sent.ts';
import type { Unit } from './unit.ts';
import { updateRow } from './update.ts';

/** An ordinary update of the matching row, if the actor sees one; and otherwise an ordinary create. */
export async function upsertRow(
  unit: Unit,
  model: Model,
  { by, values, reason }: Input<'upsert'>,
): Promise<RowId> {
  const [id, other] = await matchingRows(unit, model, await matchedValues(unit, model, by, values));
  if (other !== undefined)
    throw badInput('by', `More than one ${model.title.toLowerCase()} has these values. Name more fields.`);
  await gateOf(model, id === undefined ? 'create' : 'update').check(unit.access);
  return id === undefined
    ? createRow(unit, model, { values, reason })
    : updateRow(unit, model, { id, values, reason });
}

async function matchedValues(
  unit: Unit,
  model: Model,
  by: readonly string[],
  values: Values,
): Promise<[Field, unknown][]> {
  const sent = new Sent(unit.access, model, values);
  return inTurn([...new Set(by)].sort(), async (name): Promise<[Field, unknown]> => {
    const field = model.fields.get(name);
    if (!field || !isReadable(field) || !isSortable(field))
      throw badInput('by', `There is no field named "${echo(name)}" to match by.`);
    const parsed =
      (values[name] ?? null) === null ? { problem: 'This is required.' } : await sent.field(field);
    if ('problem' in parsed) throw badInput(name, parsed.problem);
    if (parsed.value instanceof NaturalKey) throw badInput(name, 'To match by it, give an id.');
    return [field, parsed.value];
  });
}

async function matchingRows(
  { access }: Unit,
  model: Model,
  matched: readonly [Field, unknown][],
): Promise<RowId[]> {
  const query = new Query(access);
  // Two upserts of one row take turns, so that the second finds what the first made.
  const name = inspect([model.name, ...matched.map(([field, value]) => [field.name, value])], {
    maxStringLength: null,
  });
  await queryRows(query.db, sql`select ambit.take_locks(array[hashtextextended(${name}, 0)])`);

  const [source, selection] = [query.source(model), new Selection()];
  query.mayPrepare = false;
  const id = source.selectId(selection, model.type.key);
  const tests = await inTurn(
    matched,
    async ([field, value]) => sql`${await source.value(field)} = ${parameterOf(field, value)}`,
  );
  // To find a row by anything but its key is to search a list.
  const isByKey = model.key.every((part) => matched.some(([field]) => field === part));
  const where = allOf(...tests, await source.scope(...(isByKey ? ['view'] : listActions(model))));
  return (await query.rows(selection, sql`from ${source.from} where ${where} limit 2`)).map(id);
}
