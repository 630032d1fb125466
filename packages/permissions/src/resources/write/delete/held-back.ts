import { sql } from 'drizzle-orm';
import type { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import { type Cascade, isAmong, type KeyInto, refersTo, selectLocation } from '../cascade/cascade.ts';

/** The roots whose cascade takes a row to which one that stays points, by one of these keys. */
export async function heldBack(
  query: Query,
  { deleted }: Cascade,
  keys: readonly KeyInto[],
): Promise<Set<string>> {
  const roots = new Set<string>();
  for (const key of keys) {
    const [child, parent, selection] = [query.alias(), query.alias(), new Selection()];
    const location = selectLocation(selection, parent);
    const parents = deleted.get(key.into);
    const stays = sql`not ${isAmong(child, deleted.get(key.table))}`;
    const rows = await query.rows(
      selection,
      sql`from ${sql.raw(key.into)} ${parent} where ${isAmong(parent, parents)}
        and exists (select from ${sql.raw(key.table)} ${child} where ${refersTo(child, key, parent)} and ${stays})`,
    );
    for (const cells of rows) roots.add(parents?.get(location(cells)) ?? '');
  }
  if (roots.size > 0) await addHeldByHeld(query, deleted, keys, roots);
  return roots;
}

/** A root that is held back stays, and so holds back those that its own rows point to, and so on. */
async function addHeldByHeld(
  query: Query,
  deleted: Cascade['deleted'],
  keys: readonly KeyInto[],
  roots: Set<string>,
): Promise<void> {
  const holds = new Map<string, Set<string>>();
  for (const key of keys) {
    const [children, parents] = [deleted.get(key.table), deleted.get(key.into)];
    if (!children || !parents) continue;
    const [child, parent, selection] = [query.alias(), query.alias(), new Selection()];
    const [childLocation, parentLocation] = [
      selectLocation(selection, child),
      selectLocation(selection, parent),
    ];
    const rows = await query.rows(
      selection,
      sql`from ${sql.raw(key.table)} ${child}, ${sql.raw(key.into)} ${parent}
        where ${isAmong(child, children)} and ${isAmong(parent, parents)} and ${refersTo(child, key, parent)}`,
    );
    for (const cells of rows) {
      const holder = children.get(childLocation(cells)) ?? '';
      holds.set(
        holder,
        (holds.get(holder) ?? new Set<string>()).add(parents.get(parentLocation(cells)) ?? ''),
      );
    }
  }
  for (const root of roots) for (const held of holds.get(root) ?? []) roots.add(held);
}
