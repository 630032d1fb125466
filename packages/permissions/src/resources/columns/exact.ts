import { is, SQL } from 'drizzle-orm';
import { badInput } from '../input-errors.ts';
import type { ColumnType } from './column-type.ts';
import { compactJson, hasFragileNumber, isJsonText, needsText, sameJson } from './json-text.ts';
import { AmbiguousNumber, respellJson } from './respell-json.ts';
import { sameValue } from './same-value.ts';
import { inUtc } from './time-schemas.ts';
import { plainDecimal } from './value-schema.ts';
import { fromWire, Verbatim } from './wire.ts';

/*
 * A JavaScript value can hold less than its column: a `Date` has no microseconds, and a number, alone or in JSON,
 * about 16 digits. The app's code works with such values, as Drizzle types them. Beside each travels its spelling,
 * the wire form that it was made from, and that is what is written wherever the value still matches it.
 */

type Values = Record<string, unknown>;
type Named = ColumnType & { name: string };

export function mayLoseDigits({ kind, dataType }: ColumnType): boolean {
  if (kind === 'bigint' || kind === 'numeric') return dataType === 'number';
  return kind === 'json' || (dataType === 'date' && kind.startsWith('timestamp'));
}

/** For one value or element, in its wire form. */
function losesDigits({ kind }: ColumnType, wire: unknown): wire is string {
  if (typeof wire !== 'string') return false;
  if (kind === 'json') return hasFragileNumber(wire);
  if (kind.startsWith('timestamp')) return /\.\d{4}|infinity/.test(wire);
  return plainDecimal(String(Number(wire))) !== plainDecimal(wire);
}

function eachElement(type: ColumnType, value: unknown, change: (element: unknown) => unknown): unknown {
  return type.array && Array.isArray(value) ? value.map(change) : change(value);
}

/** A stored value in a form that loses nothing and can be sent back. Undefined if its plain value does that. */
export function exactOf(type: ColumnType, wire: unknown): unknown {
  if (!mayLoseDigits(type)) return undefined;
  const isJson = (each: unknown): each is string => type.kind === 'json' && typeof each === 'string';
  if (![wire].flat().some((each) => (isJson(each) ? needsText(each) : losesDigits(type, each))))
    return undefined;
  return eachElement(type, wire, (each) => {
    if (isJson(each)) return { $json: compactJson(each) };
    return type.kind.startsWith('timestamp') && typeof each === 'string' ? inUtc(each) : each;
  });
}

/** The spelling of a valid value as a caller sent it. Undefined if it says no more than the plain value. */
export function spellingOf(type: ColumnType, sent: unknown): unknown {
  if (!mayLoseDigits(type)) return undefined;
  const says = (each: unknown): boolean =>
    type.kind === 'json' ? isJsonText(each) : losesDigits(type, each);
  if (!(type.array ? [sent].flat() : [sent]).some(says)) return undefined;
  return eachElement(type, sent, (each) => {
    if (type.kind === 'json') return isJsonText(each) ? each.$json : JSON.stringify(each);
    const text = plainText(each);
    return text !== null && type.kind.startsWith('timestamp') ? inUtc(text) : text;
  });
}

function plainText(value: unknown): string | null {
  return value === null || value === undefined
    ? null
    : value instanceof Date
      ? value.toJSON()
      : String(value);
}

/** Whether writing a value, with the spelling that it was sent in if any, would leave the stored one as it is. */
export function isStored(type: ColumnType, value: unknown, spelling: unknown, wire: unknown): boolean {
  if (!sameValue(type, value, fromWire(type, wire))) return false;
  if (spelling === undefined) return true;
  if (type.kind !== 'json') return sameValue(type, spelling, wire);
  return sameJson({ $json: wholeJson(spelling) }, { $json: wholeJson(wire) });
}

function wholeJson(wire: unknown): string {
  return Array.isArray(wire) ? `[${wire.map(wholeJson).join()}]` : String(wire);
}

/** The values to write. Those that lost digits on their way from a spelling get them back. */
export function withDigits(fields: Iterable<Named>, values: Values, spellings: Values): Values {
  const restored = { ...values };
  for (const field of fields) {
    const [value, spelling] = [values[field.name], spellings[field.name]];
    if (value === undefined || value === null || !mayLoseDigits(field) || is(value, SQL)) continue;
    if (![spelling].flat().some((each) => losesDigits(field, each))) continue;
    const text =
      field.kind === 'json' ? respeltJson(field, value, spelling) : respelt(field, value, spelling);
    restored[field.name] = new Verbatim(text);
  }
  return restored;
}

function respeltJson(field: Named, value: unknown, spelling: unknown): string {
  try {
    return respellJson(value, wholeJson(spelling));
  } catch (error) {
    if (!(error instanceof AmbiguousNumber)) throw error;
    throw badInput(
      field.name,
      'Holds long numbers that JavaScript cannot tell apart. Send it as text: { $json: "…" }.',
    );
  }
}

/** An element takes the first unused spelling that rounds to it, wherever in the list that stands. */
function respelt(field: Named, value: unknown, spelling: unknown): string {
  const unused = new Map<string | null, unknown[]>();
  for (const wire of [spelling].flat().reverse()) {
    const rounded = plainText(fromWire(field, wire));
    const alike = unused.get(rounded) ?? [];
    alike.push(wire);
    unused.set(rounded, alike);
  }
  const texts = eachElement(field, value, (each) => unused.get(plainText(each))?.pop() ?? plainText(each));
  return Array.isArray(texts) ? JSON.stringify(texts) : String(texts);
}
