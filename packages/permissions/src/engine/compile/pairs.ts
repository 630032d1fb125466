import type { Relation } from '../../policy/index.ts';
import { keyIs, ownName } from '../../schema/index.ts';
import { and, literal, type SqlText, select, sqlText, unionAll } from '../../sql/index.ts';
import type { SqlRow } from './statement.ts';

// Recursive queries over pairs of a relation and a key. UNION drops a pair that comes round again, so
// they end on any data, at any depth, and a loop adds nothing.

/** A pair's key, if it belongs to `relation`. Keys of other types must never reach the cast that follows. */
export const keyIf = (pair: SqlText, relation: Relation): SqlText =>
  sqlText`(case when ${pair}.relation = ${literal(relation.id)} then ${pair}.key end)`;
export const isOf = (pair: SqlText, relation: Relation): SqlText =>
  sqlText`${pair}.relation = ${literal(relation.id)}`;
export const tag = (relation: Relation): SqlText => sqlText`${literal(relation.id)}::text`;

/** If the pair belongs to `relation`, reads its row and gives the pairs that the query `onward` finds from there. */
export function fromRowOf(
  pair: SqlText,
  relation: Relation,
  { from, row }: { from: SqlText; row: SqlRow },
  onward: SqlText,
): SqlText[] {
  const { type } = relation;
  const isRow = and(isOf(pair, relation), keyIs(type, type.key.map(row), keyIf(pair, relation)));
  return select(sqlText`onward.*`, sqlText`${from}, lateral (${onward}) onward`, isRow);
}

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
