import { isDeepStrictEqual } from 'node:util';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import {
  columnsOfFlag,
  inputsOfLeaf,
  type ObjectType,
  type RowCondition,
  type Term,
  type Users,
} from '../../policy/index.ts';
import type { RuleGraph, Use } from './rule-graph.ts';

/** A leaf that reads the app's tables, with every rule of one type that has it. */
export interface LeafInput {
  type: ObjectType;
  leaf: Term;
  uses: Use[];
  sides: Side[];
  /** The conditions that turn a join row on whichever role it gives, such as "accepted". */
  switches: readonly RowCondition[];
}

/** What a leaf reads of one table: the row that it is about, a join row, or the row of whoever asks. */
export interface Side {
  kind: 'own' | 'join' | 'user';
  table: PgTable;
  columns: PgColumn[];
}

const known = new WeakMap<RuleGraph, LeafInput[]>();

export function inputsIn(graph: RuleGraph, users: Users): LeafInput[] {
  const inputs = known.get(graph) ?? findInputs(graph, users);
  known.set(graph, inputs);
  return inputs;
}

function findInputs({ uses }: RuleGraph, users: Users): LeafInput[] {
  const inputs: LeafInput[] = [];
  const joins = uses.flatMap(({ leaf }) => (leaf.kind === 'holder' && leaf.link.join) || []);
  const switchesOf = (leaf: Term): RowCondition[] => {
    const join = leaf.kind === 'holder' ? leaf.link.join : undefined;
    return sharedConditions(
      join?.conditions ?? [],
      joins.filter(({ table }) => table === join?.table),
    );
  };
  for (const use of uses) {
    const { leaf, relation } = use;
    const sides = leaf.kind === 'first' ? [] : sidesOf(use, users);
    if (sides.length === 0) continue;
    const found = inputs.find(
      (each) =>
        each.type === relation.type && each.sides.length === sides.length && isSameLeaf(each.leaf, leaf),
    );
    if (found) found.uses.push(use);
    else inputs.push({ type: relation.type, leaf, uses: [use], sides, switches: switchesOf(leaf) });
  }
  return inputs;
}

/** Those of `own` that all the joins through one table test, provided that something else tells the joins apart. */
function sharedConditions(
  own: readonly RowCondition[],
  joins: readonly { conditions: readonly RowCondition[] }[],
): RowCondition[] {
  const shared = own.filter((one) =>
    joins.every(({ conditions }) => conditions.some((other) => isSameCondition(one, other))),
  );
  return joins.some(({ conditions }) => conditions.length > shared.length) ? shared : [];
}

function isSameCondition(one: RowCondition, other: RowCondition): boolean {
  if (one.kind === 'matches') return other.kind === 'matches' && one.words === other.words;
  return (
    other.kind === 'compare' &&
    one.column === other.column &&
    isDeepStrictEqual(one.comparison, other.comparison)
  );
}

/** Each action that a role includes has a leaf of its own for that role's holders. */
function isSameLeaf(one: Term, other: Term): boolean {
  if (one.kind !== 'holder' || other.kind !== 'holder') return one === other;
  return one.source === other.source && one.role === other.role;
}

function sidesOf({ leaf, relation }: Use, users: Users): Side[] {
  const read =
    leaf.kind === 'staff'
      ? columnsOfFlag(users, 'staff').map((column) => ({ column, as: 'actor' }))
      : inputsOfLeaf(leaf, relation);
  const kinds = { own: ['row', 'parent'], join: ['join'], user: ['actor'] };
  return (['own', 'join', 'user'] as const).flatMap((kind) => {
    const columns = read.filter(({ as }) => kinds[kind].includes(as)).map(({ column }) => column);
    return columns[0] ? { kind, table: columns[0].table, columns } : [];
  });
}
