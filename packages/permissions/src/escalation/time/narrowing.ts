import { nameOfColumn, type Relation, relationsOf, requestedBy, type Term } from '../../policy/index.ts';
import { singlesOut, usesIn } from '../effect/rule-graph.ts';
import type { GateContext } from '../gate-context.ts';
import { isOwnForeignKey } from '../rule-inputs.ts';
import { isUnsteady } from './outlook.ts';

/** A test of the request is known by its words, since `fromAddress` may be called twice to make it. */
export type TestId = string | Term;

export function testOf(leaf: Term): TestId | undefined {
  if (leaf.kind === 'request') return leaf.words;
  return leaf.kind === 'matches' || requestedBy(leaf) ? leaf : undefined;
}

/**
 * The tests of the request or the clock that put no end to a relation, each with the outcome that it needs.
 * Such a test only narrows what a person has by another way, and whoever receives the relation is bound by it
 * too: in `all(granted, fromAddress(office))`, no grant can give more than its maker has. `givenBy` is the leaf
 * that the receiver gets, if that is neither a grant nor a holder.
 */
export function narrowingTests(gate: GateContext, relation: Relation, givenBy?: Term): Map<TestId, boolean> {
  const narrowing = [...appearancesIn(relation)].flatMap(([test, { leaf, polarities, rows }]) => {
    const [needed, ...others] = polarities;
    if (needed === undefined || others.length > 0 || !isUnsteady(gate, leaf)) return [];
    // Where a test is made of several rows, the giver may pass it on one and the receiver on another.
    if (leaf.kind !== 'request' && (rows.size > 1 || rows.has(MANY_ROWS))) return [];
    const isNarrowing = !givesByItself(relation, test) && !canBeGivenWhen(relation, test, !needed, givenBy);
    return isNarrowing ? [[test, needed] as const] : [];
  });
  return new Map(narrowing);
}

interface Appearances {
  leaf: Term;
  polarities: Set<boolean>;
  /** The paths of links that lead to the tested row. */
  rows: Set<string>;
}

const MANY_ROWS = '*';

function appearancesIn(start: Relation): Map<TestId, Appearances> {
  const found = new Map<TestId, Appearances>();
  const note = (leaf: Term, positive: boolean, path: string): void => {
    const test = testOf(leaf);
    if (test === undefined) return;
    const each = found.get(test) ?? { leaf, polarities: new Set(), rows: new Set() };
    found.set(test, each);
    each.polarities.add(positive);
    each.rows.add(path);
  };
  const seen = new Set<string>();
  const pending: [Relation, boolean, string][] = [[start, true, '']];
  for (const [relation, polarity, reachedBy] of pending) {
    const path = relation.cycle ? MANY_ROWS : reachedBy;
    if (seen.has(`${relation.id} ${polarity} ${path}`)) continue;
    seen.add(`${relation.id} ${polarity} ${path}`);
    for (const { leaf, positive } of usesIn(relation, relation.term, polarity)) {
      note(leaf, positive, path);
      if ('link' in leaf)
        for (const condition of leaf.link.join?.conditions ?? []) note(condition, positive, MANY_ROWS);
      for (const next of relationsOf(leaf)) pending.push([next, positive, pathThrough(leaf, path)]);
    }
  }
  return found;
}

function pathThrough(leaf: Term, path: string): string {
  if (leaf.kind === 'same' || path === MANY_ROWS) return path;
  if (leaf.kind === 'on') return `${leaf.relation.type.name} ${leaf.key}`;
  if (leaf.kind !== 'via') return MANY_ROWS;
  const { to, join } = leaf.link;
  if (join && !isOwnForeignKey(join, leaf.relation.type.table)) return MANY_ROWS;
  return `${path} ${(join?.on.map(([own]) => own) ?? to).map(nameOfColumn)}`;
}

/** Whether a test counts, on some path, for people whom nothing beside it singles out. */
export function givesByItself(start: Relation, test: TestId): boolean {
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
      testOf(term) === test ||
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
function canBeGivenWhen(start: Relation, test: TestId, outcome: boolean, givenBy: Term | undefined): boolean {
  const values = new Map<Relation, boolean | undefined>();
  // Undefined where the test does not settle it.
  const settled = (term: Term): boolean | undefined => {
    if (testOf(term) === test) return outcome;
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
    if (!('relation' in term)) return term.kind === 'stored' || term.kind === 'holder' || term === givenBy;
    return !seen.has(term.relation) && Boolean(seen.add(term.relation)) && isOpen(term.relation.term);
  };
  return isOpen(start.term);
}
