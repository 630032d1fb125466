import { type CompileContext, follow, scanGrants } from '../../engine/index.ts';
import type { Relation } from '../../policy/index.ts';
import { encodeKey, keyInArray } from '../../schema/index.ts';
import { and, literal, type SqlText, sqlText, TRUE, unionAll } from '../../sql/index.ts';
import { Worlds } from '../change/worlds.ts';
import type { GateContext } from '../gate-context.ts';
import type { Shift } from './effect.ts';
import type { Use } from './rule-graph.ts';
import { withoutConditions } from './without-conditions.ts';

/** From shifts of one relation to the rows whose rule has it, by a link or by a grant to its holders. */
export interface Hop {
  use: Use;
  relation: Relation;
  from: Shift[];
}

interface Reached {
  from: Shift;
  use: Use;
  key: string | null;
}

/** One query. Links and grants count if they were there before the change or are after it. A step that finds more than `most` reaches every row. */
export async function dependentRows(
  gate: GateContext,
  steps: readonly Hop[],
  most: number,
): Promise<Reached[]> {
  if (steps.length === 0) return [];
  const worlds = new Worlds(gate);
  const query = worlds.query('either', ([context]) =>
    unionAll(
      steps.map(
        (step, index) =>
          sqlText`select ${index} as step, * from (${pairsQuery(context, step)} limit ${most + 1}) pairs`,
      ),
    ),
  );
  const found = await worlds.rows<{ step: number; source: string; key: string | null }>(
    sqlText`select * from (${query}) reached`,
  );

  return steps.flatMap(({ use, from }, index) => {
    const pairs = found.filter(({ step }) => step === index);
    if (pairs.length > most) return from.map((shift) => ({ from: shift, use, key: null }));
    const bySource = new Map<string | null, Shift[]>();
    for (const shift of from) bySource.set(shift.key, [...(bySource.get(shift.key) ?? []), shift]);
    return pairs.flatMap(({ source, key }) =>
      [...(bySource.get(source) ?? []), ...(bySource.get(null) ?? [])].map((shift) => ({
        from: shift,
        use,
        key,
      })),
    );
  });
}

function pairsQuery(context: CompileContext, { use, relation, from: shifts }: Hop): SqlText {
  const { statement } = context;
  const { leaf } = use;
  const keys = [...new Set(shifts.flatMap(({ key }) => key ?? []))];
  if (leaf.kind === 'stored') {
    const { from, grant, confers } = scanGrants(context, leaf);
    const toGroup = and(
      sqlText`${grant}.subject_type = ${literal(relation.type.name)}`,
      sqlText`${grant}.subject_permission = ${literal(relation.name)}`,
      shifts.some(({ key }) => key === null)
        ? TRUE
        : sqlText`${grant}.subject_id = any (${statement.array(keys)}::text[])`,
    );
    return sqlText`select ${grant}.subject_id as source, ${grant}.target_id as key from ${from} where ${and(confers, toGroup)}`;
  }
  if (leaf.kind !== 'via') throw new Error(`A ${leaf.kind} rule leads to no other rows.`);
  const { type } = use.relation;
  const { from, row } = statement.scan(type.table);
  // A join's conditions may read the person or the clock. Leaving them out only adds rows.
  const link = follow(context, withoutConditions(leaf.link), row);
  return sqlText`select ${encodeKey(relation.type, link.to)} as source, ${encodeKey(type, type.key.map(row))} as key
    from ${[from, ...link.from]} where ${and(link.on, keyInArray(link.back, link.back.values, statement.array(keys)))}`;
}
