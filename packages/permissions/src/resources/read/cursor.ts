import { z } from 'zod';
import type { AmbitError } from '../../policy/index.ts';
import { storableText } from '../columns/value-schema.ts';
import { badInput } from '../input-errors.ts';

// A cursor is not signed, and need not be: it only says where to go on from, inside the caller's own scope.

const position = z.union([
  storableText,
  z.number(),
  z.boolean(),
  z.null(),
  z.strictObject({ start: storableText }),
]);
const cursor = z.tuple([z.string(), z.array(position)]);

/** One sort value of the last row. Of a long text, only its start. */
export type Position = z.infer<typeof position>;

export function badCursor(): AmbitError {
  return badInput('cursor', 'This cursor does not belong to this list. Start again from the first page.');
}

/** `order` names the sort that the positions belong to. */
export function writeCursor(order: string, positions: readonly Position[]): string {
  return Buffer.from(JSON.stringify([order, positions])).toString('base64url');
}

export function readCursor(order: string, text: string, length: number): Position[] {
  try {
    const [written, positions] = cursor.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
    if (written === order && positions.length === length) return positions;
  } catch {
    // Whatever is wrong with it, the remedy is the same.
  }
  throw badCursor();
}
