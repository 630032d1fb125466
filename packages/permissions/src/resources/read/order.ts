import type { SQL } from 'drizzle-orm';
import { isSortable } from '../columns/column-type.ts';
import type { Sort } from '../contract/filter.ts';
import { badInput, echo } from '../input-errors.ts';
import { type Field, isReadable } from '../model/field.ts';
import { inTurn } from './combine.ts';
import type { OrderTerm } from './keyset.ts';
import { labelOf, referencedLabel } from './label.ts';
import type { Source } from './source.ts';

/** The sort that was asked for, and then the key, in the last direction so that one index can serve both. */
export async function orderOf(source: Source, sorts: readonly Sort[]): Promise<OrderTerm[]> {
  const terms = await inTurn(sorts, (sort) => termOf(source, sort));
  return withKey(source, terms);
}

/** Whether an index could give the rows in this order. None holds a label, or a value that is hidden on some rows. */
export async function isStoredOrder(source: Source, [first]: readonly Sort[]): Promise<boolean> {
  const field = first && source.model.fields.get(first.field);
  return (
    !field ||
    (!first.byLabel && ((await source.readsEverywhere(field)) || (await source.readsNowhere(field))))
  );
}

export async function labelOrder(source: Source): Promise<OrderTerm[]> {
  const { label, references } = source.model;
  const isPlain = label.every((field) => isSortable(field) && !references.has(field.name));
  if (isPlain)
    return orderOf(
      source,
      label.map(({ name }) => ({ field: name })),
    );
  return withKey(source, [labelTerm('label', await labelOf(source), false)]);
}

async function termOf(source: Source, { field: name, direction, byLabel }: Sort): Promise<OrderTerm> {
  const field = source.model.fields.get(name);
  if (!field || !isReadable(field)) throw badInput('sort', `There is no field named "${echo(name)}".`);
  const descending = direction === 'desc';
  if (byLabel) {
    const reference = source.model.references.get(name);
    if (!reference) throw badInput('sort', `${name} is not a reference, so it has no label.`);
    return labelTerm(`${name}.label`, await referencedLabel(source, reference), descending);
  }
  if (!isSortable(field)) throw badInput('sort', `${name} cannot be sorted.`);
  return {
    ...fieldTerm(field, await source.value(field), descending),
    constant: await source.readsNowhere(field),
  };
}

function withKey(source: Source, terms: readonly OrderTerm[]): OrderTerm[] {
  const descending = terms.at(-1)?.descending ?? false;
  const missing = source.model.key.filter((field) => !terms.some(({ name }) => name === field.name));
  return [...terms, ...missing.map((field) => fieldTerm(field, source.column(field.column), descending))];
}

function fieldTerm(field: Field, value: SQL, descending: boolean): OrderTerm {
  const nullable = !field.key && (!field.column.notNull || field.config.read !== undefined);
  return { name: field.name, value, type: field, descending, nullable, key: field.key };
}

function labelTerm(name: string, value: SQL, descending: boolean): OrderTerm {
  return {
    name,
    value,
    type: { kind: 'text', array: false, sqlType: 'text' },
    descending,
    nullable: true,
    key: false,
  };
}
