import type { Relation, Term } from '../../policy/index.ts';

/** One way for a rule to hold: `lead` says to whom, and `guards` what else must be so. */
export interface Branch {
  lead: Term;
  guards: readonly Term[];
}

const NAMES_PEOPLE: readonly Term['kind'][] = ['stored', 'holder', 'via'];

/** A relation holds exactly where one of its branches does. */
export function branchesOf(relation: Relation, open: readonly Relation[] = []): Branch[] {
  function within(term: Term): Branch[] {
    if (term.kind === 'any') return term.terms.flatMap(within);
    if (term.kind === 'same') return branchesOf(term.relation, [...open, relation]);
    const parts = term.kind === 'all' ? term.terms : [];
    for (const part of parts) {
      const branches = within(part);
      if (!branches.some(({ lead }) => NAMES_PEOPLE.includes(lead.kind))) continue;
      const others = parts.filter((other) => other !== part);
      return branches.map(({ lead, guards }) => ({ lead, guards: [...guards, ...others] }));
    }
    return [{ lead: term, guards: [] }];
  }
  return open.includes(relation) ? [] : within(relation.term);
}
