import type { PgTable } from 'drizzle-orm/pg-core';
import type { Program } from './program.ts';
import { leavesOf, type Term } from './terms.ts';
import type { Users } from './users.ts';

/** Every table that has a type, or that a rule passes through. */
export function tablesOf({ types, relations }: Program, users: Users): PgTable[] {
  const linked = relations.flatMap(({ term }) => leavesOf(term).flatMap(({ leaf }) => tablesBehind(leaf)));
  return [...new Set([users.table, ...[...types.values()].flatMap(({ table }) => table ?? []), ...linked])];
}

/** The tables that a term reads besides its own row. */
export function tablesBehind(leaf: Term): PgTable[] {
  const joined = 'link' in leaf ? leaf.link.join?.table : undefined;
  const target = leaf.kind === 'via' || leaf.kind === 'on' ? leaf.relation.type.table : undefined;
  return [joined, target].flatMap((table) => table ?? []);
}
