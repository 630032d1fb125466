import type { ObjectType } from '../../policy/object-type.ts';
import type { Relation, Term } from '../../policy/terms.ts';
import { and, FALSE, negate, or, truth, unionAll } from '../../schema/sql-text.ts';
import { holds, holdsNowhere } from './check.ts';
import { opposite, type Reading } from './context.ts';
import { actorPasses } from './leaves.ts';
import { keysOf } from './lookup.ts';
import { grantedKeys, grantedTypeWide } from './stored-grants.ts';

/** `surely`: on every row that there is or could be. `perhaps`: on some row, stored or, with `proposed`, new. */
export type Bound = 'surely' | 'perhaps' | 'proposed';

/** SQL for whether a term holds when no row is given. It errs towards no for `surely`, and otherwise yes. */
export function holdsUnseen(
  reading: Reading,
  type: ObjectType,
  term: Term,
  bound: Bound,
  open: readonly Relation[] = [],
): string {
  const hopeful = bound !== 'surely';
  const through = (relation: Relation, next: Bound): string =>
    open.includes(relation)
      ? FALSE
      : holdsUnseen(reading, relation.type, relation.term, next, [...open, relation]);

  switch (term.kind) {
    case 'any':
      return or(...term.terms.map((each) => holdsUnseen(reading, type, each, bound, open)));
    case 'all':
      return and(...term.terms.map((each) => holdsUnseen(reading, type, each, bound, open)));
    case 'not':
      return negate(holdsUnseen(opposite(reading), type, term.term, hopeful ? 'surely' : 'perhaps', open));
    case 'compare':
    case 'matches':
      return truth(hopeful && !holdsNowhere(reading, type, term));
    case 'stored':
      return or(
        grantedTypeWide(reading, term),
        bound === 'perhaps' ? findsAny(grantedKeys(reading, term)) : FALSE,
      );
    case 'holder':
      return bound === 'perhaps'
        ? findsAny(keysOf(reading, type, term))
        : truth(hopeful && reading.person.key !== null);
    case 'same':
      return through(term.relation, bound);
    case 'via':
      // The link may be empty, so nothing is sure; and what it leads to is a stored row.
      if (bound === 'proposed') return holdsUnseen(reading, type, term, 'perhaps');
      return hopeful ? through(term.relation, 'perhaps') : FALSE;
    case 'first':
      return hopeful ? holdsUnseen(reading, type, term.term, bound, open) : FALSE;
    case 'on':
      return holds(reading, type, term, reading.statement.row('anywhere'));
    default:
      return actorPasses(reading, term);
  }
}

function findsAny(queries: readonly string[]): string {
  return queries.length > 0 ? `exists (${unionAll(queries)})` : FALSE;
}
