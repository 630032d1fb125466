import { getTableColumns } from 'drizzle-orm';
import { getTableConfig, type PgColumn } from 'drizzle-orm/pg-core';
import { inputsOfLeaf, leavesOf, type Program, type Term } from '../policy/index.ts';

// What `ON UPDATE` does to the columns that rules read, as far as Drizzle's schema declares the foreign keys.

/** The columns that this one refers to by a foreign key with one of these `ON UPDATE` actions. */
function leadersOf(column: PgColumn, actions: readonly string[]): PgColumn[] {
  return getTableConfig(column.table).foreignKeys.flatMap((key) => {
    const { columns, foreignTable, foreignColumns } = key.reference();
    const index = columns.findIndex(({ name }) => name === column.name);
    if (index < 0 || !actions.includes(key.onUpdate ?? '')) return [];
    // A cascade copies one column. The other actions set all of the key's, whichever changed.
    const leaders = foreignColumns.filter((_, at) => at === index || key.onUpdate !== 'cascade');
    return Object.values(getTableColumns(foreignTable)).filter(({ name }) =>
      leaders.some((each) => each.name === name),
    );
  });
}

/** For each column, those of `read` that an update of it changes, however many foreign keys lie between. */
export function followersAmong(read: Iterable<PgColumn>): Map<PgColumn, PgColumn[]> {
  const followers = new Map<PgColumn, PgColumn[]>();
  const actions = ['cascade', 'set null', 'set default'];
  for (const column of read) {
    const leaders = new Set(leadersOf(column, actions));
    for (const leader of leaders) {
      followers.set(leader, [...(followers.get(leader) ?? []), column]);
      for (const next of leadersOf(leader, actions)) leaders.add(next);
    }
  }
  return followers;
}

/** Whether rules read a column and its followers only to match them with each other, so that a new value changes nothing. */
export function isRenamable(
  { relations }: Program,
  column: PgColumn,
  followers: readonly PgColumn[],
): boolean {
  const family = [column, ...followers];
  const copies = (follower: PgColumn): boolean =>
    follower === column ||
    leadersOf(follower, ['cascade']).some(
      (leader) => leader !== follower && family.includes(leader) && copies(leader),
    );
  const onlyMatches = (leaf: Term): boolean => {
    const pairs = 'link' in leaf ? (leaf.link.join?.on ?? []) : [];
    const matched = pairs
      .filter((pair) => pair.every((each) => family.includes(each) && copies(each)))
      .flat();
    return inputsOfLeaf(leaf).filter((input) => family.includes(input.column)).length === matched.length;
  };
  return relations.every(({ term }) => leavesOf(term).every(({ leaf }) => onlyMatches(leaf)));
}
