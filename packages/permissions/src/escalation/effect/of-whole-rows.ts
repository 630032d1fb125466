import type { Session } from '../../engine/index.ts';
import { foreignKeysOf, type Relation } from '../../policy/index.ts';
import { causesOf } from '../change/authorship.ts';
import type { RowChange } from '../change/change.ts';
import type { GateContext } from '../gate-context.ts';
import type { Effect, Origin } from './effect.ts';
import type { RuleGraph } from './rule-graph.ts';

/** Adds what follows from a row's coming or going: nothing holds on a row that is not there. */
export function addEffectOfWholeRows(gate: GateContext, effect: Effect): void {
  const { session, graph, programs } = gate;
  for (const row of gate.rows) {
    const { before, after, requestedId } = row;
    if (before && after) continue;
    const origins = new Map<string, Origin>();
    for (const relation of programs.after.relations) {
      const { type } = relation;
      const key = (before ?? after)?.keys[type.name];
      if (key === undefined || !affectsOtherRows(session, graph, row, relation)) continue;
      const origin = origins.get(type.name) ?? {
        requestedId,
        exempt: false,
        permits: before ? [{ type, key, anyOf: [gate.shareOf(type)] }] : [],
        until: null,
        affectsOnlyOthers: false,
        by: before ? 'cascade' : undefined,
      };
      origins.set(type.name, origin);
      effect.shifts.push({ relation, direction: before ? 'down' : 'up', key, origin });
    }
  }
}

/** Whether other rows' rules could notice that a relation came or went with this row. */
export function affectsOtherRows(
  session: Session,
  graph: RuleGraph,
  row: RowChange,
  relation: Relation,
): boolean {
  if (row.table !== relation.type.table) return false;
  if (row.before) return graph.matters(relation, 'down');
  // Others may already point to a key that the author chose, if no foreign key keeps them from it.
  if (!causesOf(session, row, relation.type.key).some(({ exempt }) => !exempt)) return false;
  return graph
    .dependents(relation)
    .some(
      ({ leaf }) => leaf.kind === 'on' || (leaf.kind === 'via' && foreignKeysOf(leaf.link.to).length === 0),
    );
}
