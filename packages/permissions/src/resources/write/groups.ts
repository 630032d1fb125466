import { isDeepStrictEqual } from 'node:util';
import { isPlainObject } from '../columns/json-value.ts';
import { Verbatim } from '../columns/wire.ts';

type Group<Item, Value> = [Value, [Item, ...Item[]]];

/** The items that share a value, by that value, so that each group can be served by one statement. */
export function groupsOf<Item, Value>(
  items: readonly Item[],
  valueOfItem: (item: Item) => Value,
): Group<Item, Value>[] {
  const groups: Group<Item, Value>[] = [];
  const byHash = new Map<string, Group<Item, Value>[]>();
  for (const item of items) {
    const value = valueOfItem(item);
    const hash = hashOf(value);
    const alike = byHash.get(hash) ?? [];
    const known = alike.find(([other]) => other === value || isDeepStrictEqual(other, value));
    if (known) {
      known[1].push(item);
    } else {
      const group: Group<Item, Value> = [value, [item]];
      groups.push(group);
      byHash.set(hash, [...alike, group]);
    }
  }
  return groups;
}

/** The same for equal values, and seldom for others. It reads only so much of a large one. */
function hashOf(value: unknown, depth = 3): string {
  if (typeof value === 'string') return `${value.length} ${value.slice(0, 40)}${value.slice(-40)}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return String(value.getTime());
  if (value instanceof Verbatim) return hashOf(value.text);
  if (depth === 0) return '';
  const members = Array.isArray(value) ? value : isPlainObject(value) ? sortedValues(value) : [];
  return members
    .slice(0, 20)
    .map((member) => hashOf(member, depth - 1))
    .join();
}

function sortedValues(object: Record<string, unknown>): unknown[] {
  return Object.keys(object)
    .sort()
    .map((key) => object[key]);
}
