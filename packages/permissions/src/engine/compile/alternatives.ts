import { type Relation, sameColumns, type Term } from '../../policy/index.ts';

export interface Alternative {
  term: Term;
  /** The relations that were expanded on the way to it. */
  open: readonly Relation[];
}

/**
 * The ways in which a term can hold, each once. Roles that include one another repeat each other's grants
 * and holders, and every repeat would be one more subquery for Postgres to plan. The term's relations on
 * the same row are expanded, but for those that `keepWhole` names; one met again adds nothing.
 */
export function alternativesOf(
  term: Term,
  open: readonly Relation[],
  keepWhole: (relation: Relation) => boolean,
): Alternative[] {
  const seen = new Set(open);
  const spell = (each: Term, path: readonly Relation[]): Alternative[] => {
    if (each.kind === 'any') return each.terms.flatMap((branch) => spell(branch, path));
    if (each.kind !== 'same' || keepWhole(each.relation)) return [{ term: each, open: path }];
    if (seen.has(each.relation)) return [];
    seen.add(each.relation);
    return spell(each.relation.term, [...path, each.relation]);
  };
  const found = spell(term, open);
  // Of two that cover each other, the first stays.
  return found.filter(
    (each, index) =>
      !found.some(
        (other, at) =>
          at !== index && covers(other.term, each.term) && (at < index || !covers(each.term, other.term)),
      ),
  );
}

/** Whether `wide` plainly holds wherever `narrow` does. */
export function covers(wide: Term, narrow: Term): boolean {
  if (wide.kind === 'via' && narrow.kind === 'via')
    return sameColumns(wide.link, narrow.link) && includedRelations(wide.relation).has(narrow.relation);
  // While a cycle is solved round by round, a member may not yet hold wherever the relations that it includes do.
  if (wide.kind === 'same' && narrow.kind === 'same')
    return wide.relation.cycle?.linear !== undefined && includedRelations(wide.relation).has(narrow.relation);
  if (wide.kind === 'stored' && narrow.kind === 'stored') {
    return (
      narrow.permissions.every((permission) => wide.permissions.includes(permission)) &&
      narrow.groups.every((group) => wide.groups.includes(group))
    );
  }
  return wide.kind === 'holder' && narrow.kind === 'holder' && wide.source === narrow.source;
}

const included = new WeakMap<Relation, Set<Relation>>();

/** The relation, and those that it includes: whoever has one of them on a row has this one there too. */
export function includedRelations(relation: Relation): ReadonlySet<Relation> {
  let found = included.get(relation);
  if (!found) {
    found = new Set([relation]);
    for (const { term } of found) {
      for (const way of term.kind === 'any' ? term.terms : [term])
        if (way.kind === 'same') found.add(way.relation);
    }
    included.set(relation, found);
  }
  return found;
}
