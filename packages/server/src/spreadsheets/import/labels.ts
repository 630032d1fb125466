import type { Option } from '@ambit/permissions';
import { readPinned } from '../notation.ts';

/** A longer text is not looked for, since it would be compared with thousands of choices. */
export const longestLabel = 10_000;

/** Whether the text is this option's label, or its label with its key. */
export function names(text: string, { id, label }: Option): boolean {
  const pin = readPinned(text);
  return sameLabel(text, label) || (pin?.id === String(id) && (!pin.label || sameLabel(pin.label, label)));
}

export function sameLabel(one: string, other: string): boolean {
  return plainLabel(one) === plainLabel(other);
}

/** A label without the differences that nobody means: case, spaces, and how an accent is encoded. */
export function plainLabel(text: string): string {
  return text.length > longestLabel ? text : text.normalize().replace(/\s+/g, ' ').trim().toLowerCase();
}
