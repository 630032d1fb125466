import { expect, test } from 'vitest';
import { Repeats } from '../../src/engine/repeats.ts';

const query = (number: number, length = 0) => ({
  sql: `select ${number}`.padEnd(length),
  params: [],
  name: undefined,
});
const preparedOn = (repeats: Repeats, number: number, length?: number) =>
  [1, 2, 3, 4, 5, 6].filter(() => repeats.named(query(number, length)).name !== undefined);

test('a statement is prepared once it keeps coming, unless it is very long', () => {
  const repeats = new Repeats();
  expect(preparedOn(repeats, 1)).toEqual([5, 6]);
  expect(repeats.named(query(2)).name).toBeUndefined();
  expect(preparedOn(repeats, 3, 60_001)).toEqual([]);
});

test('a process prepares only so much, and goes on using that', () => {
  const repeats = new Repeats();
  for (let number = 1; number <= 50; number++) preparedOn(repeats, number, 10_000);
  expect(preparedOn(repeats, 51)).toEqual([]);
  expect(preparedOn(repeats, 50, 10_000)).toHaveLength(6);
});
