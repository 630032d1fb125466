import type { Cycle, Relation, Step, StoredGrants, Term } from '../../policy/index.ts';
import { encodeKey, keyIs, ownName } from '../../schema/index.ts';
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
import { type CompileContext, meaningOf, narrowingOf } from './context.ts';
import { follow } from './leaves.ts';
import { compileLookup, everyKey } from './lookup.ts';
import type { SqlRow } from './statement.ts';
import { countedGroups, scanGrants } from './stored-grants.ts';

// Recursive queries over pairs of a relation and a key. UNION drops a pair that comes round again, so
// they end on any data, at any depth, and a loop adds nothing.

type LinearCycle = NonNullable<Cycle['linear']>;

/** A pair's key, if it belongs to `relation`. Keys of other types must never reach the cast that follows. */
export const keyIf = (pair: SqlText, relation: Relation): SqlText =>
  sqlText`(case when ${pair}.relation = ${literal(relation.id)} then ${pair}.key end)`;
export const isOf = (pair: SqlText, relation: Relation): SqlText =>
  sqlText`${pair}.relation = ${literal(relation.id)}`;
export const tag = (relation: Relation): SqlText => sqlText`${literal(relation.id)}::text`;

export function recursion(name: SqlText, start: SqlText, next: (pair: SqlText) => SqlText[]): SqlText {
  const pair = ownName(`pair_${name}`);
  const steps = next(pair);
  const onward = sqlText`select next.* from ${name} ${pair}, lateral (${asFew(unionAll(steps))}) next`;
  return sqlText`(relation, key) as (${asFew(start)}${steps.length > 0 ? sqlText` union ${onward}` : sqlText``})`;
}

/**
 * The same pairs, behind a test that is always true and that Postgres takes to be rare. It multiplies
 * its guesses at every level of a recursion, and would first clear a hash table for millions of rows.
 */
function asFew(pairs: SqlText): SqlText {
  return sqlText`select * from (select * from (${pairs}) every offset 0) pairs (relation, key) where (key is null)::int = 0`;
}

/** Whether a member of a cycle holds on the row with the canonical key `key`. */
export function inCycle(context: CompileContext, relation: Relation, cycle: Cycle, key: SqlText): SqlText {
  const { linear } = cycle;
  // A row has few ancestors and a person few groups, so a tree is climbed and groups are gathered.
  const isTree =
    linear && [...linear.values()].every(({ steps }) => steps.every(({ edge }) => edge.kind !== 'stored'));
  if (isTree) return climb(context, linear, relation, key);
  const set = cycleSet(context, cycle);
  return set ? sqlText`(${key} in (select key from ${set} where relation = ${literal(relation.id)}))` : FALSE;
}

/** The pair that a climb adds when a rule holds by itself. No relation has an empty id. */
const ARRIVED = sqlText`''::text, ''::text`;

/** From one row, follows the edges until a rule holds by itself. It reads each row on the way once. */
function climb(context: CompileContext, linear: LinearCycle, start: Relation, key: SqlText): SqlText {
  const { statement } = context;
  const places = [...linear].map(([member, { base, steps }]) => {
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
function stepUp(context: CompileContext, { type }: Relation, { guard, edge }: Step, row: SqlRow): SqlText[] {
  if (edge.kind === 'stored') return [];
  const link = edge.kind === 'via' ? follow(context, edge.link, row) : undefined;
  return select(
    sqlText`${tag(edge.relation)}, ${encodeKey(edge.relation.type, link?.to ?? type.key.map(row))}`,
    joinText([sqlText`(select) here`, ...(link?.from ?? [])]),
    and(link?.on ?? TRUE, compileCheck(context, type, guard, row)),
  );
}

function holdsOnKey(context: CompileContext, { type }: Relation, term: Term, key: SqlText): SqlText {
  const { from, row } = context.statement.scan(type.table);
  const condition = compileCheck(context, type, term, row);
  return condition === TRUE ? TRUE : exists(from, and(keyIs(type, type.key.map(row), key), condition));
}

/** The name of the set of all pairs that hold for the person, or undefined if there can be none. */
export function cycleSet(outer: CompileContext, cycle: Cycle): SqlText | undefined {
  const context = { ...outer, assumed: undefined };
  const id = `cycle ${meaningOf(context)} ${cycle.members[0]?.id}`;
  const defined = context.statement.shared(id);
  if (defined) return defined;
  const { linear } = cycle;
  if (!linear) return context.statement.share(id, () => iterate(context, cycle));
  const seeds = [...linear].flatMap(([member, { base }]) =>
    compileLookup(context, member.type, base).map(
      (keys) => sqlText`select ${tag(member)}, key from (${keys}) found (key)`,
    ),
  );
  if (seeds.length === 0) return undefined;
  return context.statement.share(id, (name) =>
    recursion(name, unionAll(seeds), (pair) =>
      [...linear].flatMap(([member, { steps }]) =>
        steps.flatMap((step) => nextPairs(context, member, step, pair)),
      ),
    ),
  );
}

/** The pairs of `member` that hold because `pair` does: an edge followed backwards. */
function nextPairs(
  context: CompileContext,
  member: Relation,
  { guard, edge }: Step,
  pair: SqlText,
): SqlText[] {
  if (edge.kind === 'stored') return spreadByGrants(context, member, guard, edge, pair);
  const { type } = member;
  const { from, row } = context.statement.scan(type.table);
  const link = edge.kind === 'via' ? follow(context, edge.link, row) : undefined;
  const back = link?.back ?? { key: type.key, values: type.key.map(row) };
  const reaches = keyIs(back, back.values, keyIf(pair, edge.relation));
  return select(
    sqlText`${tag(member)}, ${encodeKey(type, type.key.map(row))}`,
    joinText([from, ...(link?.from ?? [])]),
    and(isOf(pair, edge.relation), reaches, link?.on ?? TRUE, compileCheck(context, type, guard, row)),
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
