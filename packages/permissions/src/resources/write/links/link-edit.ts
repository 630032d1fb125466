import { z } from 'zod';
import type { RowId } from '../../../policy/keys.ts';
import { bounds } from '../../bounds.ts';
import { isPlainObject } from '../../columns/json-value.ts';
import { echo } from '../../input-errors.ts';
import { rowId } from '../../inputs.ts';
import type { Values } from '../../model/declaration.ts';
import { isComputed } from '../../model/field.ts';
import type { Link } from '../../model/model.ts';
import { type Reading, readReference, readValue } from '../input/read-value.ts';

export interface Addition {
  /** The target's key, or a `NaturalKey`. */
  target: unknown;
  values: Values;
}

export interface LinkEdit {
  link: Link;
  add: Addition[];
  /** `'others'` removes every visible link that is not among those added. */
  remove: RowId[] | 'others';
}

const changes = z.strictObject({ add: z.array(z.unknown()).default([]), remove: z.array(rowId).default([]) });

export async function readLinkEdit(link: Link, raw: unknown): Promise<Reading<LinkEdit>> {
  const given = Array.isArray(raw) ? { add: raw, remove: 'others' as const } : changes.safeParse(raw).data;
  if (!given) return { problem: 'Must be a list, or { add, remove }.' };
  if (given.add.length + (given.remove === 'others' ? 0 : given.remove.length) > bounds.linksPerWrite) {
    return { problem: `At most ${bounds.linksPerWrite} links can be changed at once.` };
  }
  const add: Addition[] = [];
  for (const item of given.add) {
    const reading = await readAddition(link, item);
    if ('problem' in reading) return reading;
    add.push(reading.value);
  }
  return { value: { link, add, remove: given.remove } };
}

const withValues = z.strictObject({ id: z.unknown(), values: z.custom<Values>(isPlainObject).default({}) });

async function readAddition(link: Link, item: unknown): Promise<Reading<Addition>> {
  const given = (isPlainObject(item) && 'id' in item && withValues.safeParse(item).data) || {
    id: item,
    values: {},
  };
  const target = given.id === null ? { problem: 'Must be an id.' } : await readReference(link, given.id);
  if ('problem' in target) return target;
  const values: Values = {};
  for (const [name, raw] of Object.entries(given.values)) {
    if (raw === undefined) continue;
    const field = link.fields.get(name);
    if (!field) return { problem: `A link has no field named "${echo(name)}".` };
    if (field.config.stamp || isComputed(field)) return { problem: `${field.title} cannot be set.` };
    const reading = await readValue(field, raw);
    if ('problem' in reading) return { problem: `${field.title}: ${reading.problem}` };
    values[name] = reading.value;
  }
  return { value: { target: target.value, values } };
}
