import { ALWAYS, type Cycle, type Relation } from '../../policy/index.ts';
import { encodeKey, grants, isDecodableKey } from '../../schema/index.ts';
import { literal, type SqlText, sqlText, TRUE, unionAll } from '../../sql/index.ts';
import { stepUp } from './climb.ts';
import { type CompileContext, meaningOf } from './context.ts';
import { fromRowOf, recursion, tag } from './pairs.ts';
import { spreads } from './trees.ts';

/** SQL for a test of a pair, which is given as its two values. */
export type PairTest = (pair: SqlText) => SqlText;

/** With more grants to a tree's groups, it is no quicker to climb from each than to walk down the whole tree. */
const MOST_GRANTS = 200;

/** SQL for whether a pair is the subject of a grant, or an ancestor of one. In doubt it is true, which only costs time. */
export function leadsToGrantee(context: CompileContext, cycle: Cycle, pair: SqlText): SqlText {
  const { statement, program } = context;
  const groups = cycle.members.filter((member) => program.groups.includes(member) && spreads(member));
  if (groups.length === 0) return TRUE;
  const id = `${meaningOf(context)} ${cycle.members[0]?.id}`;

  const grantees = statement.share(`grantees ${id}`, () => {
    const each = unionAll(groups.map((group) => granteesIn(context, group)));
    return sqlText`(relation, key, decodable) as materialized (select * from (${each}) every limit ${MOST_GRANTS + 1})`;
  });
  const above = statement.share(`above grantees ${id}`, (name) =>
    recursion(name, sqlText`select relation, key from ${grantees} where decodable`, (below) =>
      [...(cycle.linksOnly ?? [])].flatMap(([member, { steps }]) => {
        if (steps.length === 0) return [];
        const { type } = member;
        const { from, row } = statement.scan(type.table);
        const onward = steps.flatMap(({ edge }) => stepUp(context, member, { guard: ALWAYS, edge }, row));
        // A link may spell its target's key another way, as under a collation that ignores case.
        onward.push(sqlText`select ${tag(member)}, ${encodeKey(type, type.key.map(row))}`);
        return fromRowOf(below, member, { from, row }, unionAll(onward));
      }),
    ),
  );
  const givesUp = sqlText`select count(*) > ${MOST_GRANTS} or bool_or(not decodable) is true from ${grantees}`;
  return sqlText`(case when (${givesUp}) then true else (${pair}) in (select * from ${above}) end)`;
}

/** Plain SQL can store any text as a grant's subject, and one that is no key must not fail everybody's requests. */
function granteesIn({ statement }: CompileContext, group: Relation): SqlText {
  const { from, alias: grant } = statement.scan(grants);
  const key = sqlText`${grant}.subject_id`;
  return sqlText`select ${tag(group)}, ${key}, ${isDecodableKey(group.type, key)} from ${from}
    where ${grant}.subject_type = ${literal(group.type.name)} and ${grant}.subject_permission = ${literal(group.name)}`;
}
