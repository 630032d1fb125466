import type { CompileContext, SqlRow } from '../../engine/index.ts';
import type { Relation } from '../../policy/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { and, FALSE, negate, sqlText, TRUE, truth } from '../../sql/index.ts';
import type { GateContext } from '../gate-context.ts';
import { FROM_NOW_ON, NOW } from '../time/clock.ts';
import { givesByItself, narrowingTests, testOf } from '../time/narrowing.ts';
import { outlookOver } from '../time/outlook.ts';
import type { Pin } from '../time/pins.ts';
import { outcomesAround } from '../time/pins.ts';
import type { Route } from './beyond-pin.ts';
import { countsBeyond } from './beyond-pin.ts';
import { personHas } from './has.ts';
import type { GivenWith } from './passed-on.ts';

/** For how long a relation must be held, and for whose sake. */
export interface HowHeld {
  /** In ISO form; null for no end. */
  until: string | null;
  source: GivenWith | undefined;
  route: Route | undefined;
  pin: Pin | undefined;
}

/** SQL for whether the author holds a relation from now until an end, on every request on which its receiver would. */
export function holdsThroughout(
  gate: GateContext,
  context: CompileContext,
  { until, source, route, pin }: HowHeld,
  relation: Relation,
  row: SqlRow | undefined,
): SqlText {
  const narrowing = narrowingTests(gate, relation, typeof source === 'object' ? source : undefined);
  const to = until === null ? FROM_NOW_ON.to : sqlText`${context.statement.text(until)}::timestamptz`;
  const isNarrowed = narrowing.size > 0 || pin !== undefined;
  // Sets that one statement shares are told apart by this, and what narrows a relation is that relation's own.
  const id = isNarrowed ? context.statement.alias() : `until ${until}`;
  const outlook = outlookOver(gate, { from: NOW, to }, id, (leaf, about, own) => {
    const pinned = pin && outcomesAround(own, pin, leaf, about);
    if (pinned) return givesByItself(relation, leaf) ? undefined : pinned.named;
    const needed = narrowing.get(testOf(leaf) ?? '');
    return needed === undefined ? undefined : truth(needed);
  });
  const bindsReceiver =
    !pin || !route ? TRUE : row ? negate(countsBeyond(context, pin, relation, route, row)) : FALSE;
  // What only narrows a right puts no end to it, but it must let the author through now.
  return and(
    bindsReceiver,
    personHas({ ...context, outlook }, relation, row),
    isNarrowed ? personHas(context, relation, row) : TRUE,
  );
}
