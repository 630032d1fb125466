import { type Relation, relationsOf, type Term } from '../../policy/terms.ts';
import { singlesOut, usesIn } from '../effect/rule-graph.ts';
import type { Inquiry } from '../inquiry.ts';
import { isUnsteady } from './outlook.ts';

/** Tests with the same words are one test, though `fromAddress` was called twice to make them. */
export const wordsOf = (leaf: Term): string | undefined =>
  leaf.kind === 'request' || leaf.kind === 'matches' ? leaf.words : undefined;

/**
 * The tests of the request or the clock that put no end to a relation, each with the outcome that it needs.
 * Such a test only narrows what a person has by another way, and whoever receives the relation is bound by it
 * too: in `all(granted, fromAddress(office))`, no grant can give more than its maker has.
 */
export function narrowingTests(inquiry: Inquiry, relation: Relation): Map<string, boolean> {
  const polarities = new Map<string, Set<boolean>>();
  const perRow = new Set<string>();
  const seen = new Set<string>();
  const pending: [Relation, boolean][] = [[relation, true]];
  for (const [each, polarity] of pending) {
    if (seen.has(`${each.id} ${polarity}`)) continue;
    seen.add(`${each.id} ${polarity}`);
    for (const { leaf, positive } of usesIn(each, each.term, polarity)) {
      for (const next of relationsOf(leaf)) pending.push([next, positive]);
      const words = wordsOf(leaf);
      if (words === undefined || !isUnsteady(inquiry, leaf)) continue;
      polarities.set(words, (polarities.get(words) ?? new Set()).add(positive));
      // In a tree, the giver may pass the test on one row and the receiver on another.
      if (leaf.kind === 'matches' && each.cycle) perRow.add(words);
    }
  }
  const narrowing = [...polarities].flatMap(([words, [needed, ...others]]) => {
    if (needed === undefined || others.length > 0 || perRow.has(words)) return [];
    const isNarrowing = !givesByItself(relation, words) && !canBeGivenWhen(relation, words, !needed);
    return isNarrowing ? [[words, needed] as const] : [];
  });
  return new Map(narrowing);
}

/** Whether a test counts, on some path, for people whom nothing beside it singles out. */
function givesByItself(start: Relation, words: string): boolean {
  const seen = new Set([start]);
  const gives = (term: Term, positive: boolean): boolean => {
    if (term.kind === 'not') return gives(term.term, !positive);
    if (term.kind === 'first') return gives(term.term, positive);
    if (term.kind === 'any' || term.kind === 'all') {
      const isNarrowed = (part: Term): boolean =>
        term.kind === 'all' && positive && term.terms.some((other) => other !== part && namesPeople(other));
      return term.terms.some((part) => !isNarrowed(part) && gives(part, positive));
    }
    return (
      wordsOf(term) === words ||
      relationsOf(term).some((next) => !seen.has(next) && seen.add(next) && gives(next.term, positive))
    );
  };
  return gives(start.term, true);
}

function namesPeople(term: Term, open: readonly Relation[] = []): boolean {
  if (term.kind === 'any') return term.terms.every((each) => namesPeople(each, open));
  if (term.kind === 'all') return term.terms.some((each) => namesPeople(each, open));
  if (!('relation' in term)) return singlesOut(term);
  return open.includes(term.relation) || namesPeople(term.relation.term, [...open, term.relation]);
}

/** Whether a grant or a holder could still give a relation while a test has this outcome. */
function canBeGivenWhen(start: Relation, words: string, outcome: boolean): boolean {
  const values = new Map<Relation, boolean | undefined>();
  // Undefined where the test does not settle it.
  const settled = (term: Term): boolean | undefined => {
    if (wordsOf(term) === words) return outcome;
    if (term.kind === 'constant') return term.value;
    if (term.kind === 'not') {
      const value = settled(term.term);
      return value === undefined ? undefined : !value;
    }
    if (term.kind === 'any' || term.kind === 'all') {
      const [parts, decisive] = [term.terms.map(settled), term.kind === 'any'];
      if (parts.includes(decisive)) return decisive;
      return parts.includes(undefined) ? undefined : !decisive;
    }
    if (!('relation' in term)) return undefined;
    const { relation } = term;
    if (!values.has(relation)) values.set(relation, undefined).set(relation, settled(relation.term));
    const value = values.get(relation);
    // A link may be empty, so what it leads to can only settle it against.
    return term.kind === 'same' || value === false ? value : undefined;
  };
  const seen = new Set([start]);
  const isOpen = (term: Term): boolean => {
    if (settled(term) === false) return false;
    if (term.kind === 'any' || term.kind === 'all') return term.terms.some(isOpen);
    if (term.kind === 'first') return isOpen(term.term);
    if (!('relation' in term)) return term.kind === 'stored' || term.kind === 'holder';
    return !seen.has(term.relation) && Boolean(seen.add(term.relation)) && isOpen(term.relation.term);
  };
  return isOpen(start.term);
}
