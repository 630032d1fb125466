import type { SQL } from 'drizzle-orm';
import { sql } from 'drizzle-orm';
import type { RowId } from '../../policy/index.ts';
import { parameterOf } from '../columns/wire.ts';
import { badInput } from '../input-errors.ts';
import type { Values } from '../model/declaration.ts';
import type { Model, Reference } from '../model/model.ts';
import { insideWalls, tenantFields } from '../model/tenancy.ts';
import { readValue } from '../write/input/read-value.ts';
import { allOf } from './combine.ts';
import type { Source } from './source.ts';

/** Narrows a form's dropdown to the tenant of the row being edited, or of the one that a new row is put under. */
export async function isInSameTenant(
  target: Source,
  model: Model,
  reference: Reference,
  id: RowId | undefined,
  values: Values,
): Promise<SQL | undefined> {
  if (!insideWalls(model).includes(reference)) return undefined;
  const { query } = target;
  const among = async (source: Source, where: SQL): Promise<SQL> =>
    sql`${await target.tenant()} = (select ${await source.tenant()} from ${source.from} where ${where})`;
  if (id !== undefined) {
    const own = query.source(model);
    return among(own, own.is(id));
  }
  const [field, ...more] = tenantFields(model);
  const parent = field && more.length === 0 ? model.references.get(field.name) : undefined;
  if (!parent || parent === reference || (values[parent.name] ?? null) === null) return undefined;
  const given = await readValue(parent.own, values[parent.name]);
  if ('problem' in given) throw badInput(parent.name, given.problem);
  const source = query.source(parent.target);
  const isParent = sql`${source.column(parent.theirs.column)} = ${parameterOf(parent.own, given.value)}`;
  // A hidden parent must narrow as one that does not exist does.
  return among(source, allOf(isParent, await source.allows('view')));
}
