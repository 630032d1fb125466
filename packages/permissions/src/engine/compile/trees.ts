import type { PgColumn } from 'drizzle-orm/pg-core';
import { ALWAYS, anyOf, keyPartOf, type Relation, type Term, type Walk } from '../../policy/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { alternativesOf, covers } from './alternatives.ts';

const trees = new WeakMap<Relation, Walk>();

/**
 * How a recursive relation comes down the links to a row, given the person's groups: the part of its cycle that
 * links lead to. The rows usually form a tree, but may have several parents, or loops. Undefined for a relation in no cycle, or in one that cannot be walked.
 */
export function treeOf(start: Relation): Walk | undefined {
  const whole = start.cycle?.linksOnly;
  if (!whole) return undefined;
  if (!trees.has(start)) trees.set(start, partOf(whole, start));
  return trees.get(start);
}

/** Whether a relation spreads from row to row by links, and so may hold on far more rows than were granted. */
export function spreads(relation: Relation): boolean {
  return [...(treeOf(relation)?.values() ?? [])].some(({ steps }) =>
    steps.some(({ edge }) => edge.kind === 'via'),
  );
}

/** The usual tree: one table, whose rows name their parents by an integer or a UUID. */
export interface ParentTree {
  base: Term;
  /** What must hold of a row for it to inherit from its parent. */
  guard: Term;
  key: PgColumn;
  parent: PgColumn;
  /** The SQL type of both columns. */
  cast: SqlText;
}

/** It is climbed by its own columns, which Postgres plans and runs several times sooner than pairs of texts. */
export function asParentTree(tree: Walk): ParentTree | undefined {
  const [only, ...others] = tree;
  if (!only || others.length > 0) return undefined;
  const [{ type }, { base, steps }] = only;
  const [step, ...moreSteps] = steps;
  if (step?.edge.kind !== 'via' || step.edge.link.join || moreSteps.length > 0) return undefined;
  const [[key, ...moreColumns], [parent]] = [type.key, step.edge.link.to];
  if (!key || !parent || moreColumns.length > 0) return undefined;
  const { cast, fromText } = keyPartOf(key);
  const isAlike = cast && fromText && keyPartOf(parent).cast === cast;
  return isAlike ? { base, guard: step.guard, key, parent, cast } : undefined;
}

function partOf(whole: Walk, start: Relation): Walk {
  const reached = new Set([start]);
  const part: [Relation, NonNullable<ReturnType<Walk['get']>>][] = [];
  for (const member of reached) {
    const { base, steps } = whole.get(member) ?? { base: member.term, steps: [] };
    for (const { edge } of steps) if (edge.kind !== 'stored') reached.add(edge.relation);
    // A role that this one includes often comes down the same link, and one walk then serves both.
    const ways = alternativesOf(base, [], ({ cycle }) => cycle !== undefined && !cycle.linear)
      .map(({ term }) => term)
      .filter(
        (way) =>
          way.kind !== 'via' || !steps.some(({ guard, edge }) => guard === ALWAYS && covers(edge, way)),
      );
    part.push([member, { base: anyOf(ways), steps }]);
  }
  return new Map(part);
}
