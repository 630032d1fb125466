import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Program } from './program.ts';
import type { RowCondition } from './rules.ts';
import { leavesOf, type Relation, type Term } from './terms.ts';
import { columnsOfFlag, USER_FLAGS, type Users } from './users.ts';

/** A column of the app's tables that a rule reads. To change it is to change who may do what. */
export interface RuleInput {
  column: PgColumn;
  /** It links the row to a parent, says something else of the row, is in a join table, or describes the actor. */
  as: 'parent' | 'row' | 'join' | 'actor';
  /** The action or role whose rule reads it; none for the users' flags. */
  relation?: Relation;
}

export function inputsOf(program: Program, users: Users): RuleInput[] {
  const flags = USER_FLAGS.flatMap((flag) => columnsOfFlag(users, flag));
  return [
    ...read('actor', flags),
    ...program.relations.flatMap((relation) =>
      leavesOf(relation.term).flatMap(({ leaf }) =>
        inputsOfLeaf(leaf, relation).map((input) => ({ ...input, relation })),
      ),
    ),
  ];
}

/** The columns of its own row that a relation's rule reads, without those of the relations that it names. */
export function ownColumnsOf({ term }: Relation): PgColumn[] {
  return leavesOf(term)
    .flatMap(({ leaf }) => inputsOfLeaf(leaf))
    .flatMap(({ column, as }) => (as === 'row' || as === 'parent' ? column : []));
}

const read = (as: RuleInput['as'], columns: readonly PgColumn[]): RuleInput[] =>
  columns.map((column) => ({ column, as }));

/** Given the relation of an `after`, it leaves out the row's own columns: anyone who may write sets those. */
export function inputsOfLeaf(leaf: Term, relation?: Relation): RuleInput[] {
  return columnsOfLeaf(leaf).filter(({ as }) => !relation?.isAfter || as === 'join' || as === 'actor');
}

function columnsOfLeaf(leaf: Term): RuleInput[] {
  switch (leaf.kind) {
    case 'compare':
    case 'matches':
      return [...read('row', leaf.columns), ...read('actor', actorColumnsOf(leaf))];
    case 'attribute':
      return read('actor', [leaf.column]);
    case 'first':
      return read(
        'row',
        leaf.order.map(([column]) => column),
      );
    case 'holder':
    case 'via': {
      const { to, join } = leaf.link;
      const own = leaf.kind === 'via' ? 'parent' : 'row';
      if (!join) return read(own, to);
      return [
        ...read(
          own,
          join.on.map(([column]) => column),
        ),
        ...read('join', [...to, ...join.on.map(([, joined]) => joined)]),
        ...read(
          'join',
          join.conditions.flatMap(({ columns }) => columns),
        ),
        ...read('actor', join.conditions.flatMap(actorColumnsOf)),
      ];
    }
    default:
      return [];
  }
}

function actorColumnsOf(condition: RowCondition): PgColumn[] {
  if (condition.kind !== 'compare') return [];
  return 'actorColumn' in condition.comparison ? [condition.comparison.actorColumn] : [];
}
