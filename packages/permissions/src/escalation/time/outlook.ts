import type { CompileContext, Outlook, SqlRow } from '../../engine/index.ts';
import type { Term } from '../../policy/index.ts';
import { requestedBy } from '../../policy/index.ts';
import { type SqlText, sqlText, truth } from '../../sql/index.ts';
import type { GateContext } from '../gate-context.ts';
import { holdsDuring, type Period } from './clock.ts';
import { timingOf } from './clock-text.ts';

/** SQL for the outcome that a test is taken to have, or undefined to leave it open. */
export type Assumption = (
  leaf: Term,
  row: SqlRow | undefined,
  context: CompileContext,
) => SqlText | undefined;

/** Whether a leaf's outcome can change while no row and no grant does. */
export function isUnsteady({ session, mutableFunctions }: GateContext, leaf: Term): boolean {
  if (leaf.kind !== 'matches') return leaf.kind === 'request' || requestedBy(leaf) !== undefined;
  return timingOf(session, mutableFunctions, leaf) !== 'timeless';
}

/**
 * Under this outlook, a rule holds in someone's favour if it does all through the period, whatever the request.
 * Read against them, it holds if it might at any time in the period, for some request.
 */
export function outlookOver(gate: GateContext, period: Period, id: string, assume: Assumption): Outlook {
  const { session, mutableFunctions } = gate;
  return {
    id,
    countsGrant: ({ positive }, end) =>
      sqlText`(${end} is null or ${end} ${positive ? sqlText`>= ${period.to}` : sqlText`> ${period.from}`})`,
    test(context, leaf, row) {
      const { statement, positive } = context;
      const assumed = assume(leaf, row, context);
      if (assumed) return assumed;
      if (leaf.kind !== 'matches' || !row) return truth(!positive);
      const timing = timingOf(session, mutableFunctions, leaf);
      if (timing === 'timeless') return undefined;
      if (timing === 'unknown') return truth(!positive);
      return holdsDuring({ session, statement, leaf, row }, period, positive ? 'always' : 'ever');
    },
  };
}
