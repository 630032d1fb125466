import type { Relation } from '../../policy/index.ts';
import { decodeKey, encodeKey } from '../../schema/index.ts';
import { and, type SqlText, sqlText, unionAll } from '../../sql/index.ts';
import { compileCheck } from './check.ts';
import { type CompileContext, meaningOf } from './context.ts';
import { compileLookup } from './lookup.ts';
import { tag } from './pairs.ts';
import type { ParentTree } from './trees.ts';

/**
 * The name of a set of all the rows of a tree on which a relation holds. One search finds a whole level, which is
 * about twice as quick as one for each row, but cannot stop in the middle of a level.
 *
 * A row has one parent, so only a row that the walk started from can be reached twice. Leaving those out ends any loop.
 */
export function descendByLevels(
  outer: CompileContext,
  relation: Relation,
  tree: ParentTree,
): SqlText | undefined {
  const context = { ...outer, assumed: undefined };
  const { statement } = context;
  const { type } = relation;
  const id = `levels ${relation.id} ${meaningOf(context)}`;
  const defined = statement.shared(id);
  if (defined) return defined;
  const starts = compileLookup(context, type, tree.base);
  if (starts.length === 0) return undefined;

  return statement.share(id, () => {
    const [roots, levels] = [statement.alias(), statement.alias()];
    const { from, row } = statement.scan(type.table);
    const key = sqlText`${row(tree.key)}::${tree.cast}`;
    const isNext = and(
      // The second is for an index. The first is hashed, so that a scan does not compare each row with the whole level.
      sqlText`(${row(tree.parent)} in (select unnest(${levels}.keys))) is true`,
      sqlText`${row(tree.parent)} = any (${levels}.keys)`,
      sqlText`${key} not in (select unnest(keys) from ${roots})`,
      compileCheck(context, type, tree.guard, row),
    );
    return sqlText`(relation, key) as (with recursive
      ${roots} (keys) as materialized (select array(
        select distinct (${decodeKey(type, sqlText`key`)})::${tree.cast} from (select * from (${unionAll(starts)}) every offset 0) found (key) where key is not null)),
      ${levels} (keys) as (
        table ${roots} union select array(select ${key} from ${from} where ${isNext}) from ${levels} where cardinality(keys) > 0)
      select ${tag(relation)}, ${encodeKey(type, [sqlText`key`])} from ${levels}, unnest(keys) key)`;
  });
}
