import type { CompileContext, SqlRow } from '../../engine/index.ts';
import { leadsTo } from '../../engine/index.ts';
import type { Relation, Term, TermOf } from '../../policy/index.ts';
import { isWall, leavesOf } from '../../policy/index.ts';
import { sameKey } from '../../schema/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { and, exists, FALSE, or, TRUE, truth } from '../../sql/index.ts';
import { withoutConditions } from '../effect/without-conditions.ts';
import type { Pin } from '../time/pins.ts';
import { outcomesAround } from '../time/pins.ts';

/**
 * How a right reaches its receiver: by a grant or a holder on the row, by this leaf, or (when a deny is lifted) in any
 * way. A permit has no receiver, and is judged as if it were granted `anywhere`: on the row, or on one that it rests on.
 */
export type Route = 'granted' | 'anywhere' | Term | 'any way';

/**
 * SQL for whether what is given on a row could count on a request that does not name the pin. It errs towards yes. If it
 * could not, the receiver is bound as the giver is, and the giver need hold it only on requests that do.
 */
export function countsBeyond(
  context: CompileContext,
  pin: Pin,
  relation: Relation,
  route: Route,
  row: SqlRow,
): SqlText {
  const mayHold = (term: Term, on: SqlRow, open: readonly Relation[]): SqlText => {
    switch (term.kind) {
      case 'any':
      case 'all':
        return (term.kind === 'any' ? or : and)(...term.terms.map((each) => mayHold(each, on, open)));
      case 'same':
        return open.includes(term.relation)
          ? TRUE
          : mayHold(term.relation.term, on, [...open, term.relation]);
      case 'via':
      case 'holder':
        return and(...joinTests(term, on), term.kind === 'via' ? linkMayHold(term, on, open) : TRUE);
      case 'shareLink':
        // A share link has an end, and is bound by its maker.
        return FALSE;
      default:
        return outcomesAround({ ...context, positive: false }, pin, term, on)?.others ?? TRUE;
    }
  };

  /** A join row's column that must equal one of the row's own is tested as that. */
  const joinTests = ({ link: { join } }: TermOf<'via' | 'holder'>, on: SqlRow): SqlText[] =>
    (join?.conditions ?? []).flatMap((condition) => {
      const [own] =
        join?.on.find(([, joined]) => condition.kind === 'compare' && joined === condition.column) ?? [];
      return own ? mayHold(condition, () => on(own), []) : [];
    });

  const linkMayHold = (via: TermOf<'via'>, on: SqlRow, open: readonly Relation[]): SqlText =>
    onLinkedRow(context, via, on, (linked) =>
      mayHold({ kind: 'same', relation: via.relation }, linked, open),
    );

  /** As `mayHold`, for the ways in which a term holds that what is given could be part of. */
  const carries = (term: Term, on: SqlRow, open: readonly Relation[]): SqlText => {
    const byAnyPart = (parts: readonly Term[]): SqlText =>
      or(...parts.map((each) => carries(each, on, open)));
    if (term.kind === 'any') return byAnyPart(term.terms);
    if (term.kind === 'all')
      return and(byAnyPart(term.terms.filter((each) => !isWall(each))), mayHold(term, on, []));
    if (term.kind === 'same')
      return open.includes(term.relation) ? FALSE : carries(term.relation.term, on, [...open, term.relation]);
    if (term.kind === 'via' && route === 'anywhere')
      return onLinkedRow(context, term, on, (linked) =>
        carries({ kind: 'same', relation: term.relation }, linked, open),
      );
    const isGiven = (leaf: Term): boolean =>
      ['stored', 'holder', 'same'].includes(leaf.kind) || leaf === route;
    return truth(leavesOf(term).some(({ leaf, positive }) => positive && isGiven(leaf)));
  };

  const whole: Term = { kind: 'same', relation };
  if (route === 'any way') return mayHold(whole, row, []);
  return and(carries(whole, row, []), typeof route === 'string' ? TRUE : mayHold(route, row, []));
}

function onLinkedRow(
  context: CompileContext,
  { link, relation: { type } }: TermOf<'via'>,
  on: SqlRow,
  test: (linked: SqlRow) => SqlText,
): SqlText {
  return leadsTo(context, withoutConditions(link), on, (key) => {
    const { from, row } = context.statement.scan(type.table);
    const passes = test(row);
    return passes === TRUE ? TRUE : exists(from, and(sameKey(type, type.key.map(row), key), passes));
  });
}
