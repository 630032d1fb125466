import { isPlainObject } from '../../columns/json-value.ts';
import { type Field, plainDefault } from '../../model/field.ts';
import type { Reference } from '../../model/model.ts';

export type Parsed<Value> = { value: Value } | { problem: string };

/** A reference that was written by its natural key, and has yet to be looked up. */
export class NaturalKey {
  readonly field: Field;
  readonly value: unknown;

  constructor(field: Field, value: unknown) {
    this.field = field;
    this.value = value;
  }
}

export async function readValue(field: Field, raw: unknown): Promise<Parsed<unknown>> {
  if (raw === null && !field.column.notNull) return { value: null };
  if (raw === null)
    return plainDefault(field) === '' ? readValue(field, '') : { problem: 'This is required.' };
  const result = await field.schema.safeParseAsync(raw);
  return result.success
    ? { value: result.data }
    : { problem: result.error.issues[0]?.message ?? 'Is not valid.' };
}

export async function readReference({ own, naturalKey }: Reference, raw: unknown): Promise<Parsed<unknown>> {
  if (!isPlainObject(raw)) return readValue(own, raw);
  const given = naturalKey && Object.keys(raw).length === 1 ? raw[naturalKey.name] : undefined;
  if (!naturalKey || given === undefined || given === null) {
    return { problem: naturalKey ? `Must be an id, or { ${naturalKey.name} }.` : 'Must be an id.' };
  }
  const parsed = await readValue(naturalKey, given);
  return 'value' in parsed ? { value: new NaturalKey(naturalKey, parsed.value) } : parsed;
}
