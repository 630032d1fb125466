import fc from 'fast-check';
import superjson from 'superjson';
import { expect, test } from 'vitest';
import { serialize } from '../../src/http/serialize.ts';

const onTheWire = (write: (value: unknown) => unknown, value: unknown) => {
  try {
    return JSON.parse(JSON.stringify(write(value)));
  } catch (error) {
    return String(error);
  }
};

const key = fc.oneof(
  { weight: 20, arbitrary: fc.constantFrom('a', 'b', 'c', '0', '7', '') },
  { weight: 1, arbitrary: fc.constantFrom('a.b', 'a\\', 'constructor') },
);

test.each([
  ['plain values, dates and big integers', {}],
  ['maps, sets and typed arrays too', { withMap: true, withSet: true, withTypedArray: true }],
])('an answer of %s is sent as superjson would send it', (_, kinds) => {
  const anything = fc.anything({ key, withDate: true, withBigInt: true, withNullPrototype: true, ...kinds });
  fc.assert(
    fc.property(fc.array(anything), (answer) => {
      expect(onTheWire(serialize, answer)).toEqual(onTheWire(superjson.serialize, answer));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('an object that is in two places, or in itself, arrives so', () => {
  const twice = { at: new Date(0) };
  const loop: Record<string, unknown> = { one: twice, other: twice };
  loop.self = loop;
  const arrived = superjson.deserialize<typeof loop>(onTheWire(serialize, loop));
  expect(arrived.one).toEqual(twice);
  expect(arrived.other).toBe(arrived.one);
  expect(arrived.self).toBe(arrived);
});

test('the answer is left as it was, and its plain parts are not copied', () => {
  const answer = { rows: [{ at: new Date(0), specification: [{}, {}] }] };
  const { json } = serialize(answer) as { json: typeof answer };
  expect(answer.rows[0]?.at).toEqual(new Date(0));
  expect(json.rows[0]?.specification).toBe(answer.rows[0]?.specification);
});
