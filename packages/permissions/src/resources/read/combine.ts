import { type SQL, sql } from 'drizzle-orm';

type Conditions = readonly (SQL | undefined)[];

function joined(conditions: Conditions, word: SQL, ifNone: SQL): SQL {
  const parts = conditions.flatMap((condition) => (condition ? sql`(${condition})` : []));
  return parts.length === 0 ? ifNone : sql`(${sql.join(parts, word)})`;
}

export function allOf(...conditions: Conditions): SQL {
  return joined(conditions, sql` and `, sql`true`);
}

export function oneOf(...conditions: Conditions): SQL {
  return joined(conditions, sql` or `, sql`false`);
}

export function commas(parts: readonly SQL[]): SQL {
  return sql.join([...parts], sql`, `);
}

export function containsText(haystack: SQL, needle: string): SQL {
  return sql`${haystack}::text ilike ${`%${needle.replace(/[\\%_]/g, '\\$&')}%`}`;
}

/** In turn, unlike `Promise.all`, so that aliases are numbered the same way each time. */
export async function inTurn<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}

/** An object with a value for each item. A page makes hundreds, and `Object.fromEntries` would need a pair for each value. */
export function byName<Item extends { name: string }, Value>(
  items: Iterable<Item>,
  valueOfItem: (item: Item) => Value,
): Record<string, Value> {
  const object: Record<string, Value> = {};
  for (const item of items) object[item.name] = valueOfItem(item);
  return object;
}
