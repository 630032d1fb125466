import { isDeepStrictEqual } from 'node:util';
import { instantOf } from './moments.ts';
import { canonicalNumber, isNumeric } from './numbers.ts';
import type { ValueType } from './value-reader.ts';

/** Whether a cell's value is the stored one, spelled otherwise. `slack` is in milliseconds. */
export function sameValue(type: ValueType, read: unknown, stored: unknown, slack = 0): boolean {
  if (isDeepStrictEqual(read, stored)) return true;
  if (read === null || stored === null || type.kind === 'json') return false;
  if (Array.isArray(read) && Array.isArray(stored)) {
    return read.length === stored.length && read.every((each, index) => sameValue(type, each, stored[index]));
  }
  const [one, other] = [String(read), String(stored)];
  if (isNumeric(type.kind)) return canonicalNumber(one) === canonicalNumber(other);
  return type.kind.startsWith('timestamp') && Math.abs(instantOf(one) - instantOf(other)) <= slack;
}
