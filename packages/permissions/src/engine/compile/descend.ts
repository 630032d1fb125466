import type { Cycle, Relation, Step, StoredGrants, Term, Walk } from '../../policy/index.ts';
import { encodeKey, keyIs } from '../../schema/index.ts';
import {
  and,
  exists,
  FALSE,
  isOneOf,
  joinText,
  literal,
  type SqlText,
  select,
  sqlText,
  TRUE,
  unionAll,
} from '../../sql/index.ts';
import { compileCheck } from './check.ts';
import { type CompileContext, meaningOf, narrowingOf, prefetchedOf } from './context.ts';
import { countedGroups } from './grant-subjects.ts';
import { leadsToGrantee, type PairTest } from './grantees.ts';
import { follow } from './leaves.ts';
import { descendByLevels } from './levels.ts';
import { compileLookup, everyKey } from './lookup.ts';
import { isOf, keyIf, recursion, tag } from './pairs.ts';
import { scanGrants } from './stored-grants.ts';
import { asParentTree, treeOf } from './trees.ts';

// Each of these sets is defined once in a statement. It is undefined if no pair can be in it.

/** The name of a set of pairs that hold for the person, among them all those of a recursive relation. */
export function relationSet(context: CompileContext, relation: Relation, cycle: Cycle): SqlText | undefined {
  const tree = treeOf(relation);
  const parents = tree && (context.wholeSets || prefetchedOf(context)?.listsTrees) && asParentTree(tree);
  if (parents) return descendByLevels(context, relation, parents);
  return tree ? descend(context, `tree ${relation.id}`, tree, () => TRUE) : solvedSet(context, cycle);
}

/**
 * The name of a set of pairs that hold for the person, among them all those that a grant is made to. Whoever
 * manages the root of a large tree is in as many groups as it has rows, and hardly any of those matter.
 */
export function groupSet(context: CompileContext, cycle: Cycle): SqlText | undefined {
  if (!cycle.linear) return solvedSet(context, cycle);
  const isWanted: PairTest = (pair) => leadsToGrantee({ ...context, assumed: undefined }, cycle, pair);
  return descend(context, `groups ${cycle.members[0]?.id}`, cycle.linear, isWanted);
}

/** From the rows on which a rule holds by itself, follows the edges backwards. A link is followed to wanted pairs only. */
function descend(outer: CompileContext, label: string, walk: Walk, isWanted: PairTest): SqlText | undefined {
  const context = { ...outer, assumed: undefined };
  const id = `${label} ${meaningOf(context)}`;
  const defined = context.statement.shared(id);
  if (defined) return defined;
  const seeds = [...walk].flatMap(([member, { base }]) =>
    compileLookup(context, member.type, base).map(
      (keys) => sqlText`select ${tag(member)}, key from (${keys}) found (key)`,
    ),
  );
  if (seeds.length === 0) return undefined;
  return context.statement.share(id, (name) =>
    recursion(name, unionAll(seeds), (pair) =>
      [...walk].flatMap(([member, { steps }]) =>
        steps.flatMap((step) => nextPairs(context, member, step, pair, isWanted)),
      ),
    ),
  );
}

/** The name of the set of all pairs of a cycle that cannot be walked. */
export function solvedSet(outer: CompileContext, cycle: Cycle): SqlText {
  const context = { ...outer, assumed: undefined };
  return context.statement.share(`cycle ${meaningOf(context)} ${cycle.members[0]?.id}`, () =>
    iterate(context, cycle),
  );
}

/** The pairs of `member` that hold because `pair` does: an edge followed backwards. */
function nextPairs(
  context: CompileContext,
  member: Relation,
  { guard, edge }: Step,
  pair: SqlText,
  isWanted: PairTest,
): SqlText[] {
  if (edge.kind === 'stored') return spreadByGrants(context, member, guard, edge, pair);
  const { type } = member;
  const { from, row } = context.statement.scan(type.table);
  const link = edge.kind === 'via' ? follow(context, edge.link, row) : undefined;
  const back = link?.back ?? { key: type.key, values: type.key.map(row) };
  const reaches = keyIs(back, back.values, keyIf(pair, edge.relation));
  const found = sqlText`${tag(member)}, ${encodeKey(type, type.key.map(row))}`;
  const isKept = and(compileCheck(context, type, guard, row), link ? isWanted(found) : TRUE);
  return select(
    found,
    joinText([from, ...(link?.from ?? [])]),
    and(isOf(pair, edge.relation), reaches, link?.on ?? TRUE, isKept),
  );
}

function spreadByGrants(
  context: CompileContext,
  member: Relation,
  guard: Term,
  stored: StoredGrants,
  pair: SqlText,
): SqlText[] {
  const { type } = member;
  const { from, grant, confers } = scanGrants(context, stored);
  const toGroup = and(
    isOneOf(
      sqlText`${pair}.relation`,
      countedGroups(context, stored.groups).map(({ id }) => id),
    ),
    sqlText`${grant}.subject = ${pair}.relation || ':' || ${pair}.key`,
    confers,
  );
  const granted = sqlText`(case when ${grant}.target_type = ${literal(type.name)} then ${grant}.target_id end)`;
  const onRow = and(
    toGroup,
    sqlText`${grant}.target_id is not null`,
    holdsOnKey(context, member, guard, granted),
  );
  const typeWide = narrowingOf(context).typeWide
    ? exists(from, and(toGroup, sqlText`${grant}.target_id is null`))
    : FALSE;
  return [
    ...select(sqlText`${tag(member)}, ${grant}.target_id`, from, onRow),
    ...select(sqlText`${tag(member)}, ${everyKey(context, type, guard)}`, sqlText`(select) once`, typeWide),
  ];
}

function holdsOnKey(context: CompileContext, { type }: Relation, term: Term, key: SqlText): SqlText {
  const { from, row } = context.statement.scan(type.table);
  const condition = compileCheck(context, type, term, row);
  return condition === TRUE ? TRUE : exists(from, and(keyIs(type, type.key.map(row), key), condition));
}

/**
 * Solves a cycle in which a rule needs two members at once, which no walk over single edges can. Each
 * round finds all the rows that hold given the last round's. No member counts against another, so the
 * sets only grow, and the first round that repeats is the least solution. It reads whole tables.
 */
function iterate(context: CompileContext, { members }: Cycle): SqlText {
  const name = context.statement.alias();
  const column = (index: number): SqlText => sqlText`keys_${index}`;
  const columns = members.map((_, index) => column(index));
  const assumed = new Map(members.map((member, index) => [member, sqlText`${name}.${column(index)}`]));
  const round = members.map(({ type, term }) => {
    const { from, row } = context.statement.scan(type.table);
    const condition = compileCheck({ ...context, assumed }, type, term, row);
    return sqlText`array(select ${encodeKey(type, type.key.map(row))} from ${from} where ${condition} order by 1)`;
  });
  const pairs = members.map(
    (member, index) => sqlText`select distinct ${tag(member)}, unnest(${column(index)}) from ${name}`,
  );
  return sqlText`(relation, key) as (
    with recursive ${name} (${columns}) as (
      select ${members.map(() => sqlText`'{}'::text[]`)} union select ${round} from ${name}
    ) ${unionAll(pairs)})`;
}
