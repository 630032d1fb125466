import type { Relation, Step, Walk } from '../../policy/index.ts';
import { encodeKey, ownName } from '../../schema/index.ts';
import {
  and,
  FALSE,
  joinText,
  rowByRow,
  type SqlText,
  select,
  sqlText,
  TRUE,
  unionAll,
} from '../../sql/index.ts';
import { compileCheck } from './check.ts';
import type { CompileContext } from './context.ts';
import { follow } from './leaves.ts';
import { fromRowOf, recursion, tag } from './pairs.ts';
import type { SqlRow } from './statement.ts';
import { asParentTree, type ParentTree } from './trees.ts';

/**
 * Whether a relation holds on the row whose key has these values. From that row it follows the tree's edges until
 * a rule holds by itself, and reads each row on the way once. The size of the tree below makes no difference.
 */
export function climb(
  context: CompileContext,
  tree: Walk,
  start: Relation,
  key: readonly SqlText[],
): SqlText {
  const parents = asParentTree(tree);
  return parents
    ? climbParents(context, parents, start, key)
    : climbPairs(context, tree, start, encodeKey(start.type, key));
}

function climbParents(
  context: CompileContext,
  { base, guard, key, parent, cast }: ParentTree,
  { type }: Relation,
  start: readonly SqlText[],
): SqlText {
  const { from, row } = context.statement.scan(type.table);
  const arrives = compileCheck(context, type, base, row);
  if (arrives === FALSE) return FALSE;
  const [name, next, arrived] = [context.statement.alias(), ownName('next'), ownName('arrived')];
  return sqlText`exists (with recursive ${name} (${next}, ${arrived}) as (
    select (${start})::${cast}, false
    union select case when ${compileCheck(context, type, guard, row)} then ${row(parent)}::${cast} end, ${rowByRow(arrives)}
    from ${name}, ${from} where ${row(key)} = ${name}.${next}
  ) select from ${name} where ${arrived})`;
}

/** The pair that a climb adds when a rule holds by itself. No relation has an empty id. */
const ARRIVED = sqlText`''::text, ''::text`;

function climbPairs(context: CompileContext, tree: Walk, start: Relation, key: SqlText): SqlText {
  const { statement } = context;
  const places = [...tree].map(([member, { base, steps }]) => {
    const { from, row } = statement.scan(member.type.table);
    return { member, steps, from, row, arrives: compileCheck(context, member.type, base, row) };
  });
  if (places.every(({ arrives }) => arrives === FALSE)) return FALSE;

  const name = statement.alias();
  const walk = recursion(name, sqlText`select ${tag(start)}, ${key}`, (pair) =>
    places.flatMap(({ member, steps, from, row, arrives }) => {
      const onward = [
        ...select(ARRIVED, sqlText`(select) here`, arrives),
        ...steps.flatMap((step) => stepUp(context, member, step, row)),
      ];
      return onward.length > 0
        ? fromRowOf(pair, member, { from, row }, sqlText`${unionAll(onward)} offset 0`)
        : [];
    }),
  );
  return sqlText`exists (with recursive ${name} ${walk} select from ${name} where relation = '')`;
}

/** The pairs that would make `member` hold on a row: an edge followed forwards. */
export function stepUp(
  context: CompileContext,
  { type }: Relation,
  { guard, edge }: Step,
  row: SqlRow,
): SqlText[] {
  if (edge.kind === 'stored') return [];
  const link = edge.kind === 'via' ? follow(context, edge.link, row) : undefined;
  return select(
    sqlText`${tag(edge.relation)}, ${encodeKey(edge.relation.type, link?.to ?? type.key.map(row))}`,
    joinText([sqlText`(select) here`, ...(link?.from ?? [])]),
    and(link?.on ?? TRUE, compileCheck(context, type, guard, row)),
  );
}
