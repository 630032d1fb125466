import type { Relation, Term } from '../../policy/index.ts';
import type { GateContext } from '../gate-context.ts';
import { dependentRows, type Hop } from './dependent-rows.ts';
import { type Origin, type Shift, shiftOf } from './effect.ts';
import { turned, type Use } from './rule-graph.ts';

/** Past this many rows, a relation is taken to have moved on all. That can only refuse more. */
const MOST_ROWS = 20_000;

/**
 * Follows shifts up through the rules that depend on them, and gives those in which a right may have risen.
 * It stops at each such right: whatever rests on one can only be gained by gaining that. It sends one query
 * for each level of links or groups, and none where no rule counts anything against anybody.
 */
export async function spread(gate: GateContext, direct: readonly Shift[]): Promise<Shift[]> {
  const { graph } = gate;
  const risen: Shift[] = [];
  const seen = new Seen();
  const isCut = cutLinks(direct);
  for (let level = [...direct]; level.length > 0; ) {
    const steps = new Map<string, Hop>();
    for (const reached of level) {
      const shift = graph.matters(reached.relation, reached.direction) && seen.add(reached);
      if (!shift) continue;
      const { relation, direction, key } = shift;
      if (direction === 'up' && gate.wasDeleted(relation.type.name, key)) continue;
      // Rights on a new row are no gain, but they may lead to some on other rows.
      const isOfNewRow = direction === 'up' && !shift.leaf;
      if (direction === 'up' && !isOfNewRow && graph.isRight(relation)) {
        risen.push(shift);
        continue;
      }
      for (const use of graph.dependents(relation)) {
        const { leaf } = use;
        if (!graph.matters(use.relation, turned(use, direction)) || graph.isHarmless(use, direction))
          continue;
        if (leaf.kind === 'same' && isOfNewRow) continue;
        if (leaf.kind === 'same' || (leaf.kind === 'via' && key === null))
          level.push(onward(gate, shift, use, key));
        else if (leaf.kind !== 'on') stepOf(steps, graph.uses.indexOf(use), use, relation).from.push(shift);
        else if (key === null || key === leaf.key) level.push(onward(gate, shift, use, null));
      }
    }
    const found = await dependentRows(gate, [...steps.values()], MOST_ROWS);
    level = found
      .filter(
        ({ from, use, key }) => !(gate.wasDeleted(from.relation.type.name, from.key) && isCut(use, key)),
      )
      .map(({ from, use, key }) => onward(gate, from, use, key));
  }
  return risen;
}

/** Where a foreign key cut a row's link to a deleted row, that cut is judged, and the way through it need not be. */
function cutLinks(direct: readonly Shift[]): (use: Use, key: string | null) => boolean {
  const keys = new Map<Term | undefined, Set<string | null>>();
  for (const { leaf, key, origin } of direct) {
    if (origin.by === 'cascade') keys.set(leaf, (keys.get(leaf) ?? new Set<string | null>()).add(key));
  }
  return ({ leaf }, key) => leaf.kind === 'via' && keys.get(leaf)?.has(key) === true;
}

function onward({ graph }: GateContext, from: Shift, use: Use, key: string | null): Shift {
  const shift = shiftOf(graph, use, from.direction, key, from.origin);
  return { ...shift, lifted: shift.lifted || (from.lifted && use.positive) };
}

function stepOf(steps: Map<string, Hop>, index: number, use: Use, relation: Relation): Hop {
  const id = `${index} ${relation.id}`;
  const step = steps.get(id) ?? { use, relation, from: [] };
  steps.set(id, step);
  return step;
}

class Seen {
  readonly #shifts = new Map<Origin, Set<string>>();
  readonly #counts = new Map<string, number>();

  /** The shift, widened to every row if its relation has had too many; or undefined if it is not new. */
  add(shift: Shift): Shift | undefined {
    const { relation, direction, origin, lifted = false, given = false } = shift;
    const moved = `${relation.id} ${direction}`;
    const known = this.#shifts.get(origin) ?? new Set<string>();
    this.#shifts.set(origin, known);
    const idOf = (key: string | null): string => JSON.stringify([moved, lifted, given, !shift.leaf, key]);
    if (known.has(idOf(shift.key)) || known.has(idOf(null))) return undefined;
    const count = (this.#counts.get(moved) ?? 0) + 1;
    this.#counts.set(moved, count);
    const key = count > MOST_ROWS ? null : shift.key;
    known.add(idOf(key));
    return { ...shift, key };
  }
}
