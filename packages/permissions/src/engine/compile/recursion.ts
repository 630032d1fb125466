import type { Cycle, Relation, Step, StoredGrants, Term } from '../../policy/index.ts';
import {
  and,
  encodeKey,
  exists,
  FALSE,
  isOneOf,
  keyIs,
  literal,
  ownName,
  select,
  TRUE,
  unionAll,
} from '../../schema/index.ts';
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
export const keyIf = (pair: string, relation: Relation): string =>
  `(case when ${pair}.relation = ${literal(relation.id)} then ${pair}.key end)`;
export const isOf = (pair: string, relation: Relation): string =>
  `${pair}.relation = ${literal(relation.id)}`;
export const tag = (relation: Relation): string => `${literal(relation.id)}::text`;

export function recursion(name: string, start: string, next: (pair: string) => string[]): string {
  const pair = ownName(`pair_${name}`);
  const steps = next(pair);
  const onward = `select next.* from ${name} ${pair}, lateral (${asFew(unionAll(steps))}) next`;
  return `(relation, key) as (${asFew(start)}${steps.length > 0 ? ` union ${onward}` : ''})`;
}

/**
 * The same pairs, behind a test that is always true and that Postgres takes to be rare. It multiplies
 * its guesses at every level of a recursion, and would first clear a hash table for millions of rows.
 */
function asFew(pairs: string): string {
  return `select * from (select * from (${pairs}) every offset 0) pairs (relation, key) where (key is null)::int = 0`;
}

/** Whether a member of a cycle holds on the row with the canonical key `key`. */
export function inCycle(context: CompileContext, relation: Relation, cycle: Cycle, key: string): string {
  const { linear } = cycle;
  // A row has few ancestors and a person few groups, so a tree is climbed and groups are gathered.
  const isTree =
    linear && [...linear.values()].every(({ steps }) => steps.every(({ edge }) => edge.kind !== 'stored'));
  if (isTree) return climb(context, linear, relation, key);
  const set = cycleSet(context, cycle);
  return set ? `(${key} in (select key from ${set} where relation = ${literal(relation.id)}))` : FALSE;
}

/** The pair that a climb adds when a rule holds by itself. No relation has an empty id. */
const ARRIVED = `''::text, ''::text`;

/** From one row, follows the edges until a rule holds by itself. It reads each row on the way once. */
function climb(context: CompileContext, linear: LinearCycle, start: Relation, key: string): string {
  const { statement } = context;
  const places = [...linear].map(([member, { base, steps }]) => {
    const { from, row } = statement.scan(member.type.table);
    return { member, steps, from, row, arrives: compileCheck(context, member.type, base, row) };
  });
  if (places.every(({ arrives }) => arrives === FALSE)) return FALSE;

  const name = statement.alias();
  const walk = recursion(name, `select ${tag(start)}, ${key}`, (pair) =>
    places.flatMap(({ member, steps, from, row, arrives }) => {
      const { type } = member;
      const onward = [
        ...select(ARRIVED, '(select) here', arrives),
        ...steps.flatMap((step) => stepUp(context, member, step, row)),
      ];
      const isRow = and(isOf(pair, member), keyIs(type, type.key.map(row), keyIf(pair, member)));
      return onward.length > 0
        ? select('onward.*', `${from}, lateral (${unionAll(onward)} offset 0) onward`, isRow)
        : [];
    }),
  );
  return `exists (with recursive ${name} ${walk} select from ${name} where relation = '')`;
}

/** The pairs that would make `member` hold on a row: an edge followed forwards. */
function stepUp(context: CompileContext, { type }: Relation, { guard, edge }: Step, row: SqlRow): string[] {
  if (edge.kind === 'stored') return [];
  const link = edge.kind === 'via' ? follow(context, edge.link, row) : undefined;
  return select(
    `${tag(edge.relation)}, ${encodeKey(edge.relation.type, link?.to ?? type.key.map(row))}`,
    ['(select) here', ...(link?.from ?? [])].join(', '),
    and(link?.on ?? TRUE, compileCheck(context, type, guard, row)),
  );
}

function holdsOnKey(context: CompileContext, { type }: Relation, term: Term, key: string): string {
  const { from, row } = context.statement.scan(type.table);
  const condition = compileCheck(context, type, term, row);
  return condition === TRUE ? TRUE : exists(from, and(keyIs(type, type.key.map(row), key), condition));
}

/** The name of the set of all pairs that hold for the person, or undefined if there can be none. */
export function cycleSet(outer: CompileContext, cycle: Cycle): string | undefined {
  const context = { ...outer, assumed: undefined };
  const id = `cycle ${meaningOf(context)} ${cycle.members[0]?.id}`;
  const defined = context.statement.shared(id);
  if (defined) return defined;
  const { linear } = cycle;
  if (!linear) return context.statement.share(id, () => iterate(context, cycle));
  const seeds = [...linear].flatMap(([member, { base }]) =>
    compileLookup(context, member.type, base).map(
      (keys) => `select ${tag(member)}, key from (${keys}) found (key)`,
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
function nextPairs(context: CompileContext, member: Relation, { guard, edge }: Step, pair: string): string[] {
  if (edge.kind === 'stored') return spreadByGrants(context, member, guard, edge, pair);
  const { type } = member;
  const { from, row } = context.statement.scan(type.table);
  const link = edge.kind === 'via' ? follow(context, edge.link, row) : undefined;
  const back = link?.back ?? { key: type.key, values: type.key.map(row) };
  const reaches = keyIs(back, back.values, keyIf(pair, edge.relation));
  return select(
    `${tag(member)}, ${encodeKey(type, type.key.map(row))}`,
    [from, ...(link?.from ?? [])].join(', '),
    and(isOf(pair, edge.relation), reaches, link?.on ?? TRUE, compileCheck(context, type, guard, row)),
  );
}

function spreadByGrants(
  context: CompileContext,
  member: Relation,
  guard: Term,
  stored: StoredGrants,
  pair: string,
): string[] {
  const { type } = member;
  const { from, grant, confers } = scanGrants(context, stored);
  const toGroup = and(
    isOneOf(
      `${pair}.relation`,
      countedGroups(context, stored.groups).map(({ id }) => id),
    ),
    `${grant}.subject = ${pair}.relation || ':' || ${pair}.key`,
    confers,
  );
  const granted = `(case when ${grant}.target_type = ${literal(type.name)} then ${grant}.target_id end)`;
  const onRow = and(toGroup, `${grant}.target_id is not null`, holdsOnKey(context, member, guard, granted));
  const typeWide = narrowingOf(context).typeWide
    ? exists(from, and(toGroup, `${grant}.target_id is null`))
    : FALSE;
  return [
    ...select(`${tag(member)}, ${grant}.target_id`, from, onRow),
    ...select(`${tag(member)}, ${everyKey(context, type, guard)}`, '(select) once', typeWide),
  ];
}

/**
 * Solves a cycle in which a rule needs two members at once, which no walk over single edges can. Each
 * round finds all the rows that hold given the last round's. No member counts against another, so the
 * sets only grow, and the first round that repeats is the least solution. It reads whole tables.
 */
function iterate(context: CompileContext, { members }: Cycle): string {
  const name = context.statement.alias();
  const columns = members.map((_, index) => `keys_${index}`);
  const assumed = new Map(members.map((member, index) => [member, `${name}.${columns[index]}`]));
  const round = members.map(({ type, term }) => {
    const { from, row } = context.statement.scan(type.table);
    const condition = compileCheck({ ...context, assumed }, type, term, row);
    return `array(select ${encodeKey(type, type.key.map(row))} from ${from} where ${condition} order by 1)`;
  });
  const pairs = members.map(
    (member, index) => `select distinct ${tag(member)}, unnest(${columns[index]}) from ${name}`,
  );
  return `(relation, key) as (
    with recursive ${name} (${columns.join(', ')}) as (
      select ${members.map(() => `'{}'::text[]`).join(', ')} union select ${round.join(', ')} from ${name}
    ) ${unionAll(pairs)})`;
}
