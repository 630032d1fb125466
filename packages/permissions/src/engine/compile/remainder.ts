import { anyOf, type Relation, sameColumns, type Term, type TermOf } from '../../policy/index.ts';
import { alternativesOf } from './alternatives.ts';
import { type CompileContext, prefetchedOf } from './context.ts';

/**
 * A term that holds wherever `relation` does and `other` does not, and on fewer rows than `relation` if it can: the
 * listed parents under which `other` surely holds are left out. It is for finding rows, and never for judging them.
 */
export function remainderOf(context: CompileContext, relation: Relation, other: Relation): Term {
  const lists = prefetchedOf(context)?.keys;
  const waysOf = (term: Term): Term[] =>
    alternativesOf(term, [], ({ cycle }) => cycle !== undefined).map((way) => way.term);
  const covering = waysOf({ kind: 'same', relation: other }).filter(isToParent);

  function reduced(term: Term): Term {
    if (term.kind === 'all') return { kind: 'all', terms: term.terms.map(reduced) };
    if (term.kind === 'any' || (term.kind === 'same' && !term.relation.cycle))
      return anyOf(waysOf(term).map(reduced));
    if (!isToParent(term)) return term;
    const alike = covering.filter(
      ({ link, relation }) => relation.type === term.relation.type && sameColumns(link, term.link),
    );
    const covered = new Set(alike.flatMap((each) => lists?.get(each.relation) ?? []));
    const rest = lists?.get(term.relation)?.filter((key) => !covered.has(key));
    if (!rest || covered.size === 0) return term;
    // A copy of the relation, with the shorter list, compiles like any listed one and is known to no other rule.
    const standIn = { ...term.relation };
    lists?.set(standIn, rest);
    return { ...term, relation: standIn };
  }
  return reduced({ kind: 'same', relation });
}

function isToParent(term: Term): term is TermOf<'via'> {
  return term.kind === 'via' && !term.link.join;
}
