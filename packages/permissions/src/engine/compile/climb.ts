import {
  keyPartOf,
  type Relation,
  type Step,
  type Term,
  type TermOf,
  type Walk,
} from '../../policy/index.ts';
import { encodeKey, keyIs, ownName, sameKey } from '../../schema/index.ts';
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
import { isOf, keyIf, recursion, tag } from './pairs.ts';
import type { SqlRow } from './statement.ts';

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
  const { base, steps: [step, ...more] = [] } = tree.get(start) ?? {};
  const isOneParent =
    tree.size === 1 && more.length === 0 && step?.edge.kind === 'via' && !step.edge.link.join;
  const parents =
    base && isOneParent ? climbParents(context, start, base, step as ParentStep, key) : undefined;
  return parents ?? climbPairs(context, tree, start, encodeKey(start.type, key));
}

type ParentStep = Step & { edge: TermOf<'via'> };

/** The usual tree, whose rows name their parents by an integer or a UUID. This is far quicker to plan than pairs are. */
function climbParents(
  context: CompileContext,
  { type }: Relation,
  base: Term,
  { guard, edge }: ParentStep,
  [start, ...more]: readonly SqlText[],
): SqlText | undefined {
  const part = type.key[0] && keyPartOf(type.key[0]);
  if (!start || more.length > 0 || !part?.fromText || !part.cast) return undefined;
  const { from, row } = context.statement.scan(type.table);
  const arrives = compileCheck(context, type, base, row);
  if (arrives === FALSE) return FALSE;

  const [name, next, arrived] = [context.statement.alias(), ownName('next'), ownName('arrived')];
  const { to } = follow(context, edge.link, row);
  const parent = sqlText`case when ${compileCheck(context, type, guard, row)} then (${to})::${part.cast} end`;
  return sqlText`exists (with recursive ${name} (${next}, ${arrived}) as (
    select (${start})::${part.cast}, false
    union select ${parent}, ${rowByRow(arrives)} from ${name}, ${from}
    where ${sameKey(type, type.key.map(row), [sqlText`${name}.${next}`])}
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
      const { type } = member;
      const onward = [
        ...select(ARRIVED, sqlText`(select) here`, arrives),
        ...steps.flatMap((step) => stepUp(context, member, step, row)),
      ];
      const isRow = and(isOf(pair, member), keyIs(type, type.key.map(row), keyIf(pair, member)));
      return onward.length > 0
        ? select(sqlText`onward.*`, sqlText`${from}, lateral (${unionAll(onward)} offset 0) onward`, isRow)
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
