import { exactOf } from '../columns/exact.ts';
import { sendable } from '../columns/json-value.ts';
import { fromWire } from '../columns/wire.ts';
import type { FieldChange } from '../contract/rows.ts';
import { defined } from '../defined.ts';
import type { Field } from '../model/field.ts';

type Sides = Pick<FieldChange, 'from' | 'to' | 'fromExact' | 'toExact'>;

/** History keeps values in their wire form, but JSON parsed, and beside it the text if that says more. */
export function storedSides(field: Field, from: unknown, to: unknown): Sides {
  if (field.kind !== 'json') return { from, to };
  return { from: fromWire(field, from), to: fromWire(field, to), ...exactSides(field, from, to) };
}

export function shownSides(field: Field, { from, to, fromExact, toExact }: Sides): Sides {
  if (field.kind !== 'json')
    return { from: fromWire(field, from), to: fromWire(field, to), ...exactSides(field, from, to) };
  return { from: sendable(from ?? null), to: sendable(to ?? null), ...defined({ fromExact, toExact }) };
}

function exactSides(field: Field, from: unknown, to: unknown): Partial<Sides> {
  return defined({ fromExact: exactOf(field, from), toExact: exactOf(field, to) });
}
