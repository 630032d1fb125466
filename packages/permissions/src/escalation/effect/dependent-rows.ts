import type { Reading } from '../../engine/compile/context.ts';
import { follow } from '../../engine/compile/leaves.ts';
import { scanGrants } from '../../engine/compile/stored-grants.ts';
import type { Relation } from '../../policy/terms.ts';
import { encodeKey, keyInArray } from '../../schema/key-sql.ts';
import { and, literal, TRUE, unionAll } from '../../schema/sql-text.ts';
import { Worlds } from '../change/worlds.ts';
import type { Inquiry } from '../gate-context.ts';
import type { Shift } from './effect.ts';
import type { Use } from './rule-graph.ts';

/** From shifts of one relation to the rows whose rule has it, by a link or by a grant to its holders. */
export interface Step {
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
  inquiry: Inquiry,
  steps: readonly Step[],
  most: number,
): Promise<Reached[]> {
  if (steps.length === 0) return [];
  const worlds = new Worlds(inquiry);
  const query = worlds.query('either', ([reading]) =>
    unionAll(
      steps.map(
        (step, index) =>
          `select ${index} as step, * from (${pairsQuery(reading, step)} limit ${most + 1}) pairs`,
      ),
    ),
  );
  const found = await worlds.rows<{ step: number; source: string; key: string | null }>(
    `select * from (${query}) reached`,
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

function pairsQuery(reading: Reading, { use, relation, from: shifts }: Step): string {
  const { statement } = reading;
  const { leaf } = use;
  const keys = [...new Set(shifts.flatMap(({ key }) => key ?? []))];
  if (leaf.kind === 'stored') {
    const { from, grant, confers } = scanGrants(reading, leaf);
    const toGroup = and(
      `${grant}.subject_type = ${literal(relation.type.name)}`,
      `${grant}.subject_permission = ${literal(relation.name)}`,
      shifts.some(({ key }) => key === null)
        ? TRUE
        : `${grant}.subject_id = any (${statement.array(keys)}::text[])`,
    );
    return `select ${grant}.subject_id as source, ${grant}.target_id as key from ${from} where ${and(confers, toGroup)}`;
  }
  if (leaf.kind !== 'via') throw new Error(`A ${leaf.kind} rule leads to no other rows.`);
  const { type } = use.relation;
  const { from, row } = statement.scan(type.table);
  // A join's conditions may read the person or the clock. Leaving them out only adds rows.
  const link = follow(
    reading,
    { ...leaf.link, join: leaf.link.join && { ...leaf.link.join, conditions: [] } },
    row,
  );
  return `select ${encodeKey(relation.type, link.to)} as source, ${encodeKey(type, type.key.map(row))} as key
    from ${[from, ...link.from].join(', ')} where ${and(link.on, keyInArray(link.back, link.back.values, statement.array(keys)))}`;
}
