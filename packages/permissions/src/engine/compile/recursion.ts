import type { Cycle, Relation, Step, Stored, Term } from '../../policy/terms.ts';
import { encodeKey, keyIs } from '../../schema/key-sql.ts';
import { ownName } from '../../schema/own-names.ts';
import { and, exists, FALSE, isOneOf, literal, select, TRUE, unionAll } from '../../schema/sql-text.ts';
import { holds } from './check.ts';
import { meaningOf, narrowingOf, type Reading } from './context.ts';
import { follow } from './leaves.ts';
import { everyKey, keysOf } from './lookup.ts';
import type { Row } from './statement.ts';
import { countedGroups, scanGrants } from './stored-grants.ts';

// Recursive queries over pairs of a relation and a key. UNION drops a pair that comes round again, so
// they end on any data, at any depth, and a loop adds nothing.

type Linear = NonNullable<Cycle['linear']>;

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
export function inCycle(reading: Reading, relation: Relation, cycle: Cycle, key: string): string {
  const { linear } = cycle;
  // A row has few ancestors and a person few groups, so a tree is climbed and groups are gathered.
  const isTree =
    linear && [...linear.values()].every(({ steps }) => steps.every(({ edge }) => edge.kind !== 'stored'));
  if (isTree) return climb(reading, linear, relation, key);
  const set = cycleSet(reading, cycle);
  return set ? `(${key} in (select key from ${set} where relation = ${literal(relation.id)}))` : FALSE;
}

/** The pair that a climb adds when a rule holds by itself. No relation has an empty id. */
const ARRIVED = `''::text, ''::text`;

/** From one row, follows the edges until a rule holds by itself. It reads each row on the way once. */
function climb(reading: Reading, linear: Linear, start: Relation, key: string): string {
  const { statement } = reading;
  const places = [...linear].map(([member, { base, steps }]) => {
    const { from, row } = statement.scan(member.type.table);
    return { member, steps, from, row, arrives: holds(reading, member.type, base, row) };
  });
  if (places.every(({ arrives }) => arrives === FALSE)) return FALSE;

  const name = statement.alias();
  const walk = recursion(name, `select ${tag(start)}, ${key}`, (pair) =>
    places.flatMap(({ member, steps, from, row, arrives }) => {
      const { type } = member;
      const onward = [
        ...select(ARRIVED, '(select) here', arrives),
        ...steps.flatMap((step) => stepUp(reading, member, step, row)),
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
function stepUp(reading: Reading, { type }: Relation, { guard, edge }: Step, row: Row): string[] {
  if (edge.kind === 'stored') return [];
  const link = edge.kind === 'via' ? follow(reading, edge.link, row) : undefined;
  return select(
    `${tag(edge.relation)}, ${encodeKey(edge.relation.type, link?.to ?? type.key.map(row))}`,
    ['(select) here', ...(link?.from ?? [])].join(', '),
    and(link?.on ?? TRUE, holds(reading, type, guard, row)),
  );
}

function holdsOnKey(reading: Reading, { type }: Relation, term: Term, key: string): string {
  const { from, row } = reading.statement.scan(type.table);
  const condition = holds(reading, type, term, row);
  return condition === TRUE ? TRUE : exists(from, and(keyIs(type, type.key.map(row), key), condition));
}

/** The name of the set of all pairs that hold for the person, or undefined if there can be none. */
export function cycleSet(outer: Reading, cycle: Cycle): string | undefined {
  const reading = { ...outer, assumed: undefined };
  const id = `cycle ${meaningOf(reading)} ${cycle.members[0]?.id}`;
  const defined = reading.statement.shared(id);
  if (defined) return defined;
  const { linear } = cycle;
  if (!linear) return reading.statement.share(id, () => iterate(reading, cycle));
  const seeds = [...linear].flatMap(([member, { base }]) =>
    keysOf(reading, member.type, base).map((keys) => `select ${tag(member)}, key from (${keys}) found (key)`),
  );
  if (seeds.length === 0) return undefined;
  return reading.statement.share(id, (name) =>
    recursion(name, unionAll(seeds), (pair) =>
      [...linear].flatMap(([member, { steps }]) =>
        steps.flatMap((step) => spread(reading, member, step, pair)),
      ),
    ),
  );
}

/** The pairs of `member` that hold because `pair` does: an edge followed backwards. */
function spread(reading: Reading, member: Relation, { guard, edge }: Step, pair: string): string[] {
  if (edge.kind === 'stored') return spreadByGrants(reading, member, guard, edge, pair);
  const { type } = member;
  const { from, row } = reading.statement.scan(type.table);
  const link = edge.kind === 'via' ? follow(reading, edge.link, row) : undefined;
  const back = link?.back ?? { key: type.key, values: type.key.map(row) };
  const reaches = keyIs(back, back.values, keyIf(pair, edge.relation));
  return select(
    `${tag(member)}, ${encodeKey(type, type.key.map(row))}`,
    [from, ...(link?.from ?? [])].join(', '),
    and(isOf(pair, edge.relation), reaches, link?.on ?? TRUE, holds(reading, type, guard, row)),
  );
}

function spreadByGrants(
  reading: Reading,
  member: Relation,
  guard: Term,
  stored: Stored,
  pair: string,
): string[] {
  const { type } = member;
  const { from, grant, confers } = scanGrants(reading, stored);
  const toGroup = and(
    isOneOf(
      `${pair}.relation`,
      countedGroups(reading, stored.groups).map(({ id }) => id),
    ),
    `${grant}.subject = ${pair}.relation || ':' || ${pair}.key`,
    confers,
  );
  const granted = `(case when ${grant}.target_type = ${literal(type.name)} then ${grant}.target_id end)`;
  const onRow = and(toGroup, `${grant}.target_id is not null`, holdsOnKey(reading, member, guard, granted));
  const typeWide = narrowingOf(reading).typeWide
    ? exists(from, and(toGroup, `${grant}.target_id is null`))
    : FALSE;
  return [
    ...select(`${tag(member)}, ${grant}.target_id`, from, onRow),
    ...select(`${tag(member)}, ${everyKey(reading, type, guard)}`, '(select) once', typeWide),
  ];
}

/**
 * Solves a cycle in which a rule needs two members at once, which no walk over single edges can. Each
 * round finds all the rows that hold given the last round's. No member counts against another, so the
 * sets only grow, and the first round that repeats is the least solution. It reads whole tables.
 */
function iterate(reading: Reading, { members }: Cycle): string {
  const name = reading.statement.alias();
  const columns = members.map((_, index) => `keys_${index}`);
  const assumed = new Map(members.map((member, index) => [member, `${name}.${columns[index]}`]));
  const round = members.map(({ type, term }) => {
    const { from, row } = reading.statement.scan(type.table);
    const condition = holds({ ...reading, assumed }, type, term, row);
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
