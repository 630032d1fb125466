import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { inputsOfLeaf } from '../../policy/inputs.ts';
import type { ObjectType } from '../../policy/object-type.ts';
import type { Term } from '../../policy/terms.ts';
import type { Users } from '../../policy/users.ts';
import type { RuleGraph, Use } from './rule-graph.ts';

/** A leaf that reads the app's tables, with every rule of one type that has it. */
export interface Input {
  type: ObjectType;
  leaf: Term;
  uses: Use[];
  sides: Side[];
}

/** What a leaf reads of one table: the row that it is about, a join row, or the row of whoever asks. */
export interface Side {
  kind: 'own' | 'join' | 'user';
  table: PgTable;
  columns: PgColumn[];
}

const known = new WeakMap<RuleGraph, Input[]>();

export function inputsIn(graph: RuleGraph, users: Users): Input[] {
  const inputs = known.get(graph) ?? findInputs(graph, users);
  known.set(graph, inputs);
  return inputs;
}

function findInputs({ uses }: RuleGraph, users: Users): Input[] {
  const inputs: Input[] = [];
  for (const use of uses) {
    const { leaf, relation } = use;
    const sides = leaf.kind === 'first' ? [] : sidesOf(leaf, users);
    if (sides.length === 0) continue;
    const found = inputs.find((each) => each.type === relation.type && isSameLeaf(each.leaf, leaf));
    if (found) found.uses.push(use);
    else inputs.push({ type: relation.type, leaf, uses: [use], sides });
  }
  return inputs;
}

/** Each action that a role includes has a leaf of its own for that role's holders. */
function isSameLeaf(one: Term, other: Term): boolean {
  if (one.kind !== 'holder' || other.kind !== 'holder') return one === other;
  return one.source === other.source && one.role === other.role;
}

function sidesOf(leaf: Term, users: Users): Side[] {
  const read =
    leaf.kind === 'staff' && users.staff ? [{ column: users.staff, as: 'actor' }] : inputsOfLeaf(leaf);
  const kinds = { own: ['row', 'parent'], join: ['join'], user: ['actor'] };
  return (['own', 'join', 'user'] as const).flatMap((kind) => {
    const columns = read.filter(({ as }) => kinds[kind].includes(as)).map(({ column }) => column);
    return columns[0] ? { kind, table: columns[0].table, columns } : [];
  });
}
