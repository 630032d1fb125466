import superjson, { type SuperJSONResult } from 'superjson';
import { limits, refusals } from '../shares/index.ts';
import { serialize } from './serialize.ts';

/**
 * superjson, with a bound on what an input unfolds to. A few bytes of it can describe a loop, or
 * one value repeated a billion times, which the body's size alone would not catch.
 */
export const transformer = {
  serialize,
  deserialize(payload: SuperJSONResult): unknown {
    assertBounded(payload);
    const input: unknown = superjson.deserialize(payload, { inPlace: true });
    if (payload.meta) assertBounded(input);
    return input;
  },
};

function assertBounded(input: unknown): void {
  let left = limits.inputValues;
  const visit = (value: unknown, depth: number): void => {
    left -= ArrayBuffer.isView(value) ? value.byteLength : 1;
    if (left < 0) throw refusals.values();
    if (depth > limits.inputDepth) throw refusals.depth();
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
    const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
    for (const child of isCollection ? value : Object.values(value)) visit(child, depth + 1);
  };
  visit(input, 0);
}
