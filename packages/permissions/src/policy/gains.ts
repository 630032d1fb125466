import type { PgColumn } from 'drizzle-orm/pg-core';
import { inputsOfLeaf } from './inputs.ts';
import type { Link } from './links.ts';
import type { ObjectType } from './object-type.ts';
import type { Program } from './program.ts';
import type { Comparison } from './rules.ts';
import { leavesOf, relationsOf, type Term } from './terms.ts';
import type { Users } from './users.ts';

/** What happens to a column: it gets a value, or the join row that holds it comes or goes. */
export type ColumnChange = { to: unknown } | 'added' | 'removed';

export interface Use {
  /** The type whose rule has the leaf. */
  type: ObjectType;
  leaf: Term;
  /** Whether the leaf helps an action when it holds, or hinders one. It may be used both ways. */
  helps: boolean;
}

const known = new WeakMap<Program, Use[]>();

/** Whether anyone could gain an action by a change. It says no only where the rules alone prove that. */
export function couldGain(program: Program, users: Users, column: PgColumn, change: ColumnChange): boolean {
  const isRaised = typeof change === 'object' && change.to === true;
  // These count outside the policies too, as in `allows(staff)`.
  if (isRaised && [users.active, users.superuser, users.staff].includes(column)) return true;
  return usesIn(program).some(({ leaf, helps }) => {
    if (leaf.kind === 'staff') return column === users.staff && helps === isRaised;
    const inputs = inputsOfLeaf(leaf).filter((input) => input.column === column);
    if (typeof change === 'object') return inputs.length > 0 && outcome(leaf, column, change.to) !== !helps;
    return inputs.some(({ as }) => as === 'join') && helps === (change === 'added');
  });
}

/** Each leaf that some action depends on, however indirectly. */
export function usesIn(program: Program): Use[] {
  const uses = known.get(program) ?? findUses(program);
  known.set(program, uses);
  return uses;
}

function findUses({ relations }: Program): Use[] {
  const actions = relations.filter(({ type, name }) => type.actions.includes(name));
  const pending = actions.map((relation) => ({ relation, helps: true }));
  const seen = new Set<string>();
  const uses: Use[] = [];
  for (const { relation, helps } of pending) {
    const key = `${relation.id} ${helps}`;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const { leaf, positive } of leavesOf(relation.term, helps)) {
      uses.push({ type: relation.type, leaf, helps: positive });
      pending.push(...relationsOf(leaf).map((other) => ({ relation: other, helps: positive })));
    }
  }
  return uses;
}

/** Whether a leaf holds, where the column's value alone decides that. */
function outcome(leaf: Term, column: PgColumn, value: unknown): boolean | undefined {
  if (leaf.kind === 'holder' || leaf.kind === 'via')
    return cuts(leaf.link, column, value) ? false : undefined;
  if (leaf.kind !== 'compare' && leaf.kind !== 'attribute') return undefined;
  return leaf.column === column ? compared(leaf.comparison, column, value) : undefined;
}

function cuts({ to, join }: Link, column: PgColumn, value: unknown): boolean {
  if (value === null && [...to, ...(join?.on.flat() ?? [])].includes(column)) return true;
  return join?.conditions.some((condition) => outcome(condition, column, value) === false) ?? false;
}

function compared(comparison: Comparison, column: PgColumn, value: unknown): boolean | undefined {
  if (comparison.operator === 'is null') return value === null;
  if (value === null) return false;
  // Of other types, only Postgres can say which values are equal.
  if (column.dataType !== 'boolean' && column.columnType !== 'PgEnumColumn') return undefined;
  if (comparison.operator === 'in') return comparison.values.includes(value);
  if (!('value' in comparison) || !['=', '<>'].includes(comparison.operator)) return undefined;
  return (comparison.value === value) === (comparison.operator === '=');
}
