import { expect, test } from 'vitest';
import { Repeats } from '../../src/engine/repeats.ts';

const query = (number: number) => ({ sql: `select ${number}`, params: [], name: undefined });
const preparedOn = (repeats: Repeats, number: number) =>
  [1, 2, 3, 4, 5].filter(() => repeats.named(query(number)).name !== undefined);

test('a statement is prepared once one transaction keeps running it', () => {
  const prepared = new Set<string>();
  expect(preparedOn(new Repeats(prepared), 1)).toEqual([4, 5]);
  expect(new Repeats(prepared).named(query(1)).name).toBeUndefined();
});

test('a process prepares at most 100 of them', () => {
  const prepared = new Set<string>();
  for (let number = 1; number <= 100; number++) preparedOn(new Repeats(prepared), number);
  expect(preparedOn(new Repeats(prepared), 101)).toEqual([]);
  expect(preparedOn(new Repeats(prepared), 100)).toEqual([4, 5]);
});
