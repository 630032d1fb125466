import { compileCheck, opposite, type Session } from '../../engine/index.ts';
import { leavesOf, reachableFrom, relationsOf } from '../../policy/index.ts';
import { encodeKey } from '../../schema/index.ts';
import { select, sqlText, unionAll } from '../../sql/index.ts';
import { causesOf } from '../change/authorship.ts';
import type { RowChange } from '../change/change.ts';
import { Worlds } from '../change/worlds.ts';
import type { GateContext } from '../gate-context.ts';
import { type Effect, type Origin, shiftOf } from './effect.ts';
import { type Direction, type RuleGraph, turned, type Use } from './rule-graph.ts';

/** Adds what `first(n, …)` does: a row that takes or leaves one of the places moves another, which nobody touched. */
export async function addEffectOfFirstN(gate: GateContext, effect: Effect): Promise<void> {
  const { session, graph } = gate;
  const direct = [...effect.shifts];
  for (const use of graph.uses) {
    const { leaf } = use;
    if (leaf.kind !== 'first') continue;
    const inside = leavesOf(leaf.term).map((each) => each.leaf);
    const below = reachableFrom(inside.flatMap(relationsOf));
    const stirred = direct.filter(
      (shift) => below.has(shift.relation) || (shift.leaf && inside.includes(shift.leaf)),
    );

    for (const direction of ['up', 'down'] as const) {
      if (!graph.matters(use.relation, turned(use, direction))) continue;
      const origins = new Set([
        ...stirred.map(({ origin }) => origin),
        ...gate.rows.flatMap((row) => originsOfMove(session, row, use, direction)),
      ]);
      for (const key of origins.size > 0 ? await placeHolders(gate, use, direction) : []) {
        for (const origin of origins) effect.shifts.push(shiftOf(graph, use, direction, key, origin));
      }
    }
  }
}

/** Whether a row's coming, going or new place in the order could give anybody a right on another. */
export function movesOthers(session: Session, graph: RuleGraph, row: RowChange): boolean {
  return graph.uses.some(
    (use) =>
      use.leaf.kind === 'first' &&
      (['up', 'down'] as const).some(
        (direction) =>
          originsOfMove(session, row, use, direction).length > 0 &&
          graph.matters(use.relation, turned(use, direction)),
      ),
  );
}

function originsOfMove(
  session: Session,
  row: RowChange,
  { leaf, relation }: Use,
  direction: Direction,
): Origin[] {
  if (leaf.kind !== 'first' || row.table !== relation.type.table) return [];
  const origin = { requestedId: row.requestedId, until: null, affectsOnlyOthers: false };
  if (!row.before || !row.after) {
    return direction === (row.after ? 'down' : 'up') ? [{ ...origin, exempt: false, permits: [] }] : [];
  }
  const order = leaf.order.map(([column]) => column);
  return causesOf(session, row, order).map(({ field, exempt, permits }) => ({
    ...origin,
    field,
    exempt,
    permits,
  }));
}

/** The rows that may have gained a place are those that have one now, and the other way round. */
async function placeHolders(
  gate: GateContext,
  { leaf, relation: { type } }: Use,
  direction: Direction,
): Promise<string[]> {
  const worlds = new Worlds(gate);
  const query = worlds.query(direction === 'up' ? 'after' : 'before', ([author]) => {
    const { from, row } = worlds.statement.scan(type.table);
    const key = sqlText`${encodeKey(type, type.key.map(row))} as key`;
    return unionAll(select(key, from, compileCheck(opposite(author), type, leaf, row)));
  });
  const found = query ? await worlds.rows<{ key: string }>(sqlText`select * from (${query}) places`) : [];
  return found.map(({ key }) => key);
}
