import type { CompileContext, SqlRow } from '../../engine/index.ts';
import { compareWithRequest, requestValueOf, takesList } from '../../engine/index.ts';
import type { Term } from '../../policy/index.ts';
import { findsRows, leavesOf, requestedBy, withConditions } from '../../policy/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { FALSE, negate, TRUE } from '../../sql/index.ts';
import type { GateContext } from '../gate-context.ts';

/*
 * Acme's admin shares a task, and the task, its project and their organization are all tested against the request's
 * `org`. Those tests do not vary one by one. So the gate pins `org` to Acme and looks at two cases: the requests that
 * name Acme, where each test has a known outcome, and the rest, where the tests of Acme's rows surely fail. Any value
 * would be sound as a pin; the author's own request says which are worth trying.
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
