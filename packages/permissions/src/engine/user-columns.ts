import { getTableName } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { leavesOf, nameOfColumn, PolicyError } from '../policy/index.ts';
import type { Database } from '../schema/index.ts';
import { readKeyGraph } from '../schema/index.ts';
import type { Settings } from './settings.ts';

/** A column whose values are taken for users' keys. */
export interface UserColumn {
  /** Names the rule or field, for the error. */
  place: string;
  column: PgColumn;
}

/** Holders, and columns that a rule compares with the actor's key. */
export function userColumnsInRules({ declared, users }: Settings): UserColumn[] {
  return declared.relations.flatMap(({ type, name, term }) =>
    leavesOf(term).flatMap(({ leaf }): UserColumn[] => {
      if (leaf.kind === 'holder')
        return leaf.link.to.map((column) => ({ place: `${type.name}, holders of ${leaf.role}`, column }));
      const comparesActor =
        leaf.kind === 'compare' &&
        'actorColumn' in leaf.comparison &&
        leaf.comparison.actorColumn === users.key;
      return comparesActor ? [{ place: `${type.name}.${name}`, column: leaf.column }] : [];
    }),
  );
}

/**
 * Refuses a column that refers to another table's key: user 7 would be taken for that table's row 7.
 * A table that shares its key with the users table, such as one of profiles, counts as the users table.
 * `references` adds pairs of a column and its target that no foreign key states.
 */
export async function assertReferToUsers(
  db: Database,
  { users }: Settings,
  columns: readonly UserColumn[],
  references: readonly (readonly [PgColumn, PgColumn])[] = [],
): Promise<void> {
  const graph = await readKeyGraph(db, [users.key, ...columns.map(({ column }) => column)], references);
  const userKeys = new Set(graph.reachedFrom(users.key).map(({ name }) => name));
  for (const { place, column } of columns) {
    const reached = graph.reachedFrom(column);
    const other = reached.slice(1).find(({ unique }) => unique);
    if (!other || reached.some(({ name }) => userKeys.has(name))) continue;
    throw new PolicyError(
      `${place}: ${nameOfColumn(column)} refers to ${other.name}, but a user is a row of ${getTableName(users.table)}, by its ${users.key.name}. If ${other.table} holds your users, name it and its key as "users" in the configuration. Otherwise use a column that refers to ${nameOfColumn(users.key)}.`,
    );
  }
}
