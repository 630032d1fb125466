import type { ObjectType, Relation, Term, TermOf } from '../../policy/index.ts';
import { isWall, leadsToTenant } from '../../policy/index.ts';
import { and, FALSE, negate, or, type SqlText, sqlText, truth, unionAll } from '../../sql/index.ts';
import { compileCheck, holdsNowhere } from './check.ts';
import { type CompileContext, opposite } from './context.ts';
import { compileActorTest } from './leaves.ts';
import { compileLookup } from './lookup.ts';
import { grantedKeys, grantedTypeWide } from './stored-grants.ts';

/** `surely`: on every row that there is or could be. `perhaps`: on some row, stored or, with `proposed`, new. */
export type Certainty = 'surely' | 'perhaps' | 'proposed';

/**
 * SQL for whether a term holds when no row is given. It errs towards no for `surely`, and otherwise yes. Behind a `wall`
 * it heeds only the rows inside, so that what another tenant grants to everyone changes nothing.
 */
export function compileWithoutRow(
  context: CompileContext,
  type: ObjectType,
  term: Term,
  bound: Certainty,
  open: readonly Relation[] = [],
  wall?: Term,
): SqlText {
  const hopeful = bound !== 'surely';
  const through = (relation: Relation, next: Certainty, itsWall: Term | undefined): SqlText =>
    open.includes(relation)
      ? FALSE
      : compileWithoutRow(context, relation.type, relation.term, next, [...open, relation], itsWall);
  const rowsInside = (): SqlText[] =>
    compileLookup(context, type, wall ? { kind: 'all', terms: [term, wall] } : term);

  switch (term.kind) {
    case 'any':
      return or(...term.terms.map((each) => compileWithoutRow(context, type, each, bound, open, wall)));
    case 'all': {
      const own = term.terms.find(isWall) ?? wall;
      return and(
        ...term.terms.map((each) =>
          compileWithoutRow(context, type, each, bound, open, each === own ? undefined : own),
        ),
      );
    }
    case 'not':
      return negate(
        compileWithoutRow(opposite(context), type, term.term, hopeful ? 'surely' : 'perhaps', open),
      );
    case 'compare':
    case 'matches':
      return truth(hopeful && !holdsNowhere(context, type, term));
    case 'stored':
      return or(
        grantedTypeWide(context, term),
        bound === 'perhaps' ? findsAny(wall ? rowsInside() : grantedKeys(context, term)) : FALSE,
      );
    case 'holder':
      return bound === 'perhaps' ? findsAny(rowsInside()) : truth(hopeful && context.person.key !== null);
    case 'same':
      return through(term.relation, bound, wall);
    case 'via':
      // The link may be empty, so nothing is sure; and what it leads to is a stored row.
      if (bound === 'proposed') return compileWithoutRow(context, type, term, 'perhaps', [], wall);
      return hopeful ? through(term.relation, 'perhaps', wallAbove(type, term, wall)) : FALSE;
    case 'first':
      return hopeful ? compileWithoutRow(context, type, term.term, bound, open, wall) : FALSE;
    case 'on':
      return compileCheck(context, type, term, context.statement.row(sqlText`anywhere`));
    default:
      return compileActorTest(context, term);
  }
}

/** The same wall, around the row through which this one finds its tenant. */
function wallAbove(type: ObjectType, via: TermOf<'via'>, wall: Term | undefined): Term | undefined {
  return wall?.kind === 'via' && leadsToTenant(type, via)
    ? { kind: 'same', relation: wall.relation }
    : undefined;
}

function findsAny(queries: readonly SqlText[]): SqlText {
  return queries.length > 0 ? sqlText`exists (${unionAll(queries)})` : FALSE;
}
