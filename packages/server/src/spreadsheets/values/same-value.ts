import { isDeepStrictEqual } from 'node:util';
import { sameJson } from '@ambit/permissions';
import { instantOf } from './moments.ts';
import { canonicalNumber, isNumeric } from './numbers.ts';
import type { ValueType } from './value-reader.ts';

/** Whether a cell's value is the stored one, spelled otherwise. `slack` is in milliseconds. */
export function sameValue(type: ValueType, read: unknown, stored: unknown, slack = 0): boolean {
  if (isDeepStrictEqual(read, stored)) return true;
  if (read === null || stored === null) return false;
  if (type.kind === 'json' && !type.array) return sameJson(read, stored);
  if (Array.isArray(read) && Array.isArray(stored)) {
    const element = { ...type, array: false };
    return (
      read.length === stored.length && read.every((each, index) => sameValue(element, each, stored[index]))
    );
  }
  const [one, other] = [String(read), String(stored)];
  if (isNumeric(type.kind)) return canonicalNumber(one) === canonicalNumber(other);
  if (!type.kind.startsWith('timestamp') || !(Math.abs(instantOf(one) - instantOf(other)) <= slack))
    return false;
  // A cell that stops at milliseconds says nothing of the rest.
  return slack > 0 || !/\.\d{4}/.test(one) || microsecondsOf(one) === microsecondsOf(other);
}

function microsecondsOf(text: string): string {
  return (/\.(\d+)/.exec(text)?.[1] ?? '').padEnd(6, '0').slice(0, 6);
}
