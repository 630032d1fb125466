import { leavesOf, type Program, type Relation, type Term } from '../../policy/index.ts';
import { isImpersonal } from '../effect/rule-graph.ts';

/** What an action is given with: a role that includes it, or the leaf of its rule that names its holder. */
export type GivenWith = string | Term;

/**
 * The other way to hold an action well enough to pass it on. An owner may `close` an open ticket and `reopen` a
 * closed one, and never both at once. Such a condition binds the next owner just the same, so it is enough to be the
 * owner, and to pass the parts of the rule that are about the person. Someone who is banned still cannot.
 */
export function passedOn(program: Program, action: Relation, source: GivenWith): Relation | undefined {
  const isNarrowed = leavesOf(action.term).some(
    ({ leaf }) => leaf.kind === 'stored' && leaf.groups.length < program.groups.length,
  );
  const personal = personalPart(action.term);
  // A role that is held through a group which this action does not count is worth more when granted directly.
  if (personal === action.term || isNarrowed) return undefined;
  const held = typeof source === 'string' ? roleOf(program, action, source) : source;
  return (
    held && {
      id: `${action.id} passed on`,
      type: action.type,
      name: action.name,
      term: { kind: 'all', terms: [held, personal] },
    }
  );
}

function roleOf({ relations }: Program, { type }: Relation, name: string): Term | undefined {
  const relation = relations.find((each) => each.type === type && each.name === name);
  return relation && { kind: 'same', relation };
}

/** The term itself, if it has no condition to leave out. */
function personalPart(term: Term): Term {
  if (isImpersonal(term)) return term;
  if (term.kind === 'same' && !term.relation.cycle) {
    const inner = personalPart(term.relation.term);
    return inner === term.relation.term ? term : inner;
  }
  if (term.kind !== 'any' && term.kind !== 'all') return term;
  const terms = term.terms.filter((each) => term.kind === 'any' || !isImpersonal(each)).map(personalPart);
  return term.terms.every((each, index) => each === terms[index]) ? term : { kind: term.kind, terms };
}
