import type { CompileContext, SqlRow } from '../../engine/index.ts';
import { leadsTo } from '../../engine/index.ts';
import type { Relation, Term, TermOf } from '../../policy/index.ts';
import { leavesOf } from '../../policy/index.ts';
import { sameKey } from '../../schema/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { and, exists, FALSE, or, TRUE, truth } from '../../sql/index.ts';
import { withoutConditions } from '../effect/without-conditions.ts';
import type { Anchor } from '../time/anchors.ts';
import { outcomesAround } from '../time/anchors.ts';

/** How a right reaches its receiver: by a grant or a holder, by this leaf, or (when a deny is lifted) in any way. */
export type Route = 'granted' | Term | 'any way';

/**
 * SQL for whether what is given on a row could count on a request that does not name the anchor. It errs towards yes. If it
 * could not, the receiver is bound as the giver is, and the giver need hold it only on requests that do.
 */
export function countsBeyond(
  context: CompileContext,
  anchor: Anchor,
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
      case 'link':
        // A share link has an end, and is bound by its maker.
        return FALSE;
      default:
        return outcomesAround({ ...context, positive: false }, anchor, term, on)?.others ?? TRUE;
    }
  };

  /** A join row's column that must equal one of the row's own is tested as that. */
  const joinTests = ({ link: { join } }: TermOf<'via' | 'holder'>, on: SqlRow): SqlText[] =>
    (join?.conditions ?? []).flatMap((condition) => {
      const [own] =
        join?.on.find(([, joined]) => condition.kind === 'compare' && joined === condition.column) ?? [];
      return own ? mayHold(condition, () => on(own), []) : [];
    });

  const linkMayHold = (
    { link, relation: next }: TermOf<'via'>,
    on: SqlRow,
    open: readonly Relation[],
  ): SqlText =>
    leadsTo(context, withoutConditions(link), on, (key) => {
      const { from, row: linked } = context.statement.scan(next.type.table);
      const holds = mayHold({ kind: 'same', relation: next }, linked, open);
      return holds === TRUE
        ? TRUE
        : exists(from, and(sameKey(next.type, next.type.key.map(linked), key), holds));
    });

  const carries = (term: Term, open: readonly Relation[]): SqlText => {
    if (term.kind === 'any') return or(...term.terms.map((each) => carries(each, open)));
    if (term.kind === 'all')
      return and(or(...term.terms.map((each) => carries(each, open))), mayHold(term, row, []));
    if (term.kind === 'same')
      return open.includes(term.relation) ? FALSE : carries(term.relation.term, [...open, term.relation]);
    const isGiven = (leaf: Term): boolean =>
      ['stored', 'holder', 'same'].includes(leaf.kind) || leaf === route;
    return truth(leavesOf(term).some(({ leaf, positive }) => positive && isGiven(leaf)));
  };

  const whole: Term = { kind: 'same', relation };
  if (route === 'any way') return mayHold(whole, row, []);
  return and(carries(whole, []), route === 'granted' ? TRUE : mayHold(route, row, []));
}
