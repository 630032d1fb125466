import type { CompileContext, SqlRow } from '../../engine/index.ts';
import { compareWithRequest, requestValueOf, takesList } from '../../engine/index.ts';
import type { Term } from '../../policy/index.ts';
import { findsRows, leavesOf, requestedBy, withConditions } from '../../policy/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { FALSE, negate, TRUE } from '../../sql/index.ts';
import type { GateContext } from '../gate-context.ts';

/*
 * A rule may compare many rows with one value of the request, as walls do with the active tenant, so those tests do not
 * vary one by one. A pin cuts all requests in two: those that name one value, where each test has a known outcome,
 * and the rest, where the tests of the rows with that value surely fail. Any value would be sound; the author's own
 * request says which are worth trying.
 */

/** One value of one of the request's names. For a list, one of its items. */
export interface Pin {
  name: string;
  value: unknown;
}

const MOST_PINS = 10;

export function pinsOf({ session, programs }: GateContext): Pin[] {
  const leaves = programs.after.relations
    .flatMap(({ term }) => leavesOf(term))
    .flatMap(({ leaf }) => withConditions(leaf));
  const names = new Set(leaves.flatMap((leaf) => requestedBy(leaf) ?? []));
  return [...names].flatMap((name) =>
    [requestValueOf(session.identity.request, name) ?? []]
      .flat()
      .slice(0, MOST_PINS)
      .map((value) => ({ name, value })),
  );
}

/** SQL for a test's outcome on the requests that name the pin, and on all others. Undefined for any other test. */
export function outcomesAround(
  context: CompileContext,
  { name, value }: Pin,
  leaf: Term,
  row: SqlRow | undefined,
): { named: SqlText; others: SqlText } | undefined {
  if (
    !row ||
    leaf.kind !== 'compare' ||
    !('requested' in leaf.comparison) ||
    leaf.comparison.requested !== name
  )
    return undefined;
  const { column, comparison } = leaf;
  const isList = takesList(comparison);
  const test = (positive: boolean): SqlText =>
    compareWithRequest({ ...context, positive }, [column, row(column)], comparison, isList ? [value] : value);
  if (context.positive) return { named: test(true), others: FALSE };
  // A list may hold more than the pin, and an array column more than one value.
  return { named: isList ? TRUE : test(false), others: findsRows(comparison) ? negate(test(true)) : TRUE };
}
