import { z } from 'zod';
import type { RowId } from '../../../policy/index.ts';
import { bounds } from '../../bounds.ts';
import { spellingOf } from '../../columns/exact.ts';
import { isPlainObject } from '../../columns/json-value.ts';
import { echo } from '../../input-errors.ts';
import { rowId } from '../../inputs.ts';
import type { Values } from '../../model/declaration.ts';
import { isFilledIn } from '../../model/field.ts';
import type { LinkModel } from '../../model/model.ts';
import { type Parsed, readReference, readValue } from '../input/read-value.ts';

export interface Addition {
  /** The target's key, or a `NaturalKey`. */
  target: unknown;
  values: Values;
  /** How those were spelt, where that says more than the value. */
  spellings: Values;
}

export interface LinkEdit {
  link: LinkModel;
  add: Addition[];
  /** `'others'` removes every visible link that is not among those added. */
  remove: RowId[] | 'others';
}

const changes = z.strictObject({ add: z.array(z.unknown()).default([]), remove: z.array(rowId).default([]) });

export async function readLinkEdit(link: LinkModel, raw: unknown): Promise<Parsed<LinkEdit>> {
  const given = Array.isArray(raw) ? { add: raw, remove: 'others' as const } : changes.safeParse(raw).data;
  if (!given) return { problem: 'Must be a list, or { add, remove }.' };
  if (given.add.length + (given.remove === 'others' ? 0 : given.remove.length) > bounds.linksPerWrite) {
    return { problem: `At most ${bounds.linksPerWrite} links can be changed at once.` };
  }
  const add: Addition[] = [];
  for (const item of given.add) {
    const parsed = await readAddition(link, item);
    if ('problem' in parsed) return parsed;
    add.push(parsed.value);
  }
  return { value: { link, add, remove: given.remove } };
}

const withValues = z.strictObject({ id: z.unknown(), values: z.custom<Values>(isPlainObject).default({}) });

async function readAddition(link: LinkModel, item: unknown): Promise<Parsed<Addition>> {
  const given = (isPlainObject(item) && 'id' in item && withValues.safeParse(item).data) || {
    id: item,
    values: {},
  };
  const target = given.id === null ? { problem: 'Must be an id.' } : await readReference(link, given.id);
  if ('problem' in target) return target;
  const [values, spellings]: [Values, Values] = [{}, {}];
  for (const [name, raw] of Object.entries(given.values)) {
    if (raw === undefined) continue;
    const field = link.fields.get(name);
    if (!field) return { problem: `A link has no field named "${echo(name)}".` };
    if (isFilledIn(field)) return { problem: `${field.title} cannot be set.` };
    const parsed = await readValue(field, raw);
    if ('problem' in parsed) return { problem: `${field.title}: ${parsed.problem}` };
    values[name] = parsed.value;
    const spelling = spellingOf(field, raw);
    if (spelling !== undefined) spellings[name] = spelling;
  }
  return { value: { target: target.value, values, spellings } };
}
