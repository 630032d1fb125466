import type { Relation, Term } from '../../policy/index.ts';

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
  return found.filter(
    (each, index) => !found.slice(0, index).some((earlier) => covers(earlier.term, each.term)),
  );
}

/** Whether `wide` plainly holds wherever `narrow` does. */
function covers(wide: Term, narrow: Term): boolean {
  if (wide.kind === 'stored' && narrow.kind === 'stored') {
    return (
      narrow.permissions.every((permission) => wide.permissions.includes(permission)) &&
      narrow.groups.every((group) => wide.groups.includes(group))
    );
  }
  return wide.kind === 'holder' && narrow.kind === 'holder' && wide.source === narrow.source;
}
