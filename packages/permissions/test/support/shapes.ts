import { and, asc, gt } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { ScopeSwitches } from '../../src/engine/scope.ts';
import type { Access, Database } from '../../src/index.ts';
import type { RowType } from '../../src/policy/object-type.ts';

/** Planner limits that force each shape of SQL, even on a handful of rows. */
export const SHAPES = {
  values: {},
  subqueries: { values: 0, window: 10_000 },
  gathered: { values: 0, window: 0 },
  mixed: { values: 3, window: 2 },
};

/** The sorted keys in an actor's scope, by each way of listing them. For types with a key of one column. */
export async function listEveryWay(
  db: Database,
  access: Access,
  type: RowType,
  actions: string | readonly string[],
  switches: ScopeSwitches = {},
): Promise<Record<'planned' | 'live' | 'paged', unknown[]>> {
  const key = type.key[0] as PgColumn;
  const keys = () => db.select({ key }).from(type.table).$dynamic();
  const whole = async (live: boolean) =>
    keys()
      .where(await access.scope(type, actions, { ...switches, live }))
      .orderBy(key);

  const paged: { key: unknown }[] = [];
  for (let full = true; full; ) {
    const last = paged.at(-1);
    // The cursor's condition is given in each of the two ways by turns.
    const cursor = last && gt(key, last.key);
    const page = { [paged.length % 4 ? 'after' : 'where']: cursor, orderBy: [asc(key)], limit: 2 };
    const scope = await access.pageScope(type, actions, { ...switches, ...page });
    const rows = await keys().where(and(scope, cursor)).orderBy(key).limit(page.limit);
    paged.push(...rows);
    full = rows.length === page.limit;
  }
  const bare = (rows: { key: unknown }[]) => rows.map((row) => row.key);
  return { planned: bare(await whole(false)), live: bare(await whole(true)), paged: bare(paged) };
}
