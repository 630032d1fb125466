import type { Link, LinkSpec } from './links.ts';
import type { ObjectType } from './object-type.ts';
import type { ActorTest, Order, RowCondition } from './rules.ts';

/** One action or role of one type, with all that makes it hold. Every question is answered from these. */
export interface Relation {
  /** Such as `site#manager`. */
  readonly id: string;
  readonly type: ObjectType;
  readonly name: string;
  term: Term;
  /** The relations that this one both depends on and feeds, itself included. */
  cycle?: Cycle;
  /** For an action: what must hold of a row as a write leaves it. */
  after?: After;
  /** Set on the relation of an `after`. Changing its row's own columns gives nobody anything. */
  isAfter?: true;
}

export interface After {
  relation: Relation;
  /** All of them must hold. */
  parts: readonly { term: Term; message: string | undefined }[];
}

/** Stored grants of any of `permissions`, to the actor or to one of `groups` that the actor is in. */
export interface StoredGrants {
  kind: 'stored';
  type: ObjectType;
  permissions: readonly string[];
  groups: readonly Relation[];
}

/** A rule with its names resolved, and `granted` expanded as the grants and holders that it stands for. */
export type Term =
  | RowCondition
  | ActorTest
  | StoredGrants
  | { kind: 'any' | 'all'; terms: readonly Term[] }
  | { kind: 'not'; term: Term; deny?: true; message?: string | undefined }
  | { kind: 'holder'; role: string; link: Link; source: LinkSpec }
  | { kind: 'same'; relation: Relation; wall?: true }
  | { kind: 'via'; link: Link; relation: Relation; wall?: true }
  | { kind: 'on'; key: string; relation: Relation }
  | { kind: 'first'; count: number; term: Term; order: Order };

export type TermOf<Kind extends Term['kind']> = Term & { kind: Kind };

/** A way for a relation to hold because another of its cycle does, where `guard` holds on the row. */
export interface Step {
  guard: Term;
  edge: TermOf<'same' | 'via' | 'stored'>;
}

/** Relations that can be walked edge by edge. Each holds where its `base` does, or by one of its `steps`. */
export type Walk = ReadonlyMap<Relation, { base: Term; steps: readonly Step[] }>;

export interface Cycle {
  readonly members: readonly Relation[];
  /** Present if no member ever needs two others at once. */
  readonly linear: Walk | undefined;
  /** The same, but with grants to groups in the bases, for when the person's groups are worked out apart. */
  readonly linksOnly: Walk | undefined;
}

export const ALWAYS: Term = { kind: 'constant', value: true };
export const NEVER: Term = { kind: 'constant', value: false };

export function anyOf(terms: readonly Term[]): Term {
  const [only, ...rest] = terms.flatMap((term) => (term.kind === 'any' ? term.terms : term));
  if (!only) return NEVER;
  return rest.length === 0 ? only : { kind: 'any', terms: [only, ...rest] };
}

/** Each leaf of a term, with whether it counts in favour (under an even number of `not`s) or against. */
export function leavesOf(term: Term, positive = true): { leaf: Term; positive: boolean }[] {
  switch (term.kind) {
    case 'any':
    case 'all':
      return term.terms.flatMap((each) => leavesOf(each, positive));
    case 'not':
      return leavesOf(term.term, !positive);
    case 'first':
      // A row that passes pushes another out, so what is inside counts both ways.
      return [{ leaf: term, positive }, ...leavesOf(term.term, true), ...leavesOf(term.term, false)];
    default:
      return [{ leaf: term, positive }];
  }
}

export function relationsOf(leaf: Term): readonly Relation[] {
  if (leaf.kind === 'stored') return leaf.groups;
  return 'relation' in leaf ? [leaf.relation] : [];
}

/** The relations that `start` leads to, itself included, by way of `next`. */
export function reachableFrom(
  start: Iterable<Relation>,
  next: (leaf: Term) => readonly Relation[] = relationsOf,
): Set<Relation> {
  const found = new Set(start);
  for (const relation of found) {
    for (const { leaf } of leavesOf(relation.term)) for (const other of next(leaf)) found.add(other);
  }
  return found;
}

/** Whether any of these relations rests, however remotely, on a test of the request. */
export function readsRequest(relations: Iterable<Relation>): boolean {
  return [...reachableFrom(relations)].some(({ term }) =>
    leavesOf(term).some(({ leaf }) => testsRequest(leaf)),
  );
}

/** Whether a leaf tests the request itself, or in a condition on its join rows. */
export function testsRequest(leaf: Term): boolean {
  return withConditions(leaf).some((each) => each.kind === 'request' || requestedBy(each) !== undefined);
}

/** The name of the request's value that a leaf compares its column with, if any. */
export function requestedBy(leaf: Term): string | undefined {
  return leaf.kind === 'compare' && 'requested' in leaf.comparison ? leaf.comparison.requested : undefined;
}

/** A leaf, and the conditions on its join rows. */
export function withConditions(leaf: Term): Term[] {
  return [leaf, ...('link' in leaf ? (leaf.link.join?.conditions ?? []) : [])];
}
