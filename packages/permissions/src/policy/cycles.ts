import { PolicyError } from './errors.ts';
import {
  ALWAYS,
  anyOf,
  leavesOf,
  NEVER,
  type Relation,
  reachableFrom,
  relationsOf,
  type Step,
  type Term,
  type Walk,
} from './terms.ts';

/** Finds the relations that depend on themselves, and refuses those that depend on their own absence. */
export function markCycles(relations: readonly Relation[]): void {
  const below = new Map(
    relations.map((relation) => [relation, reachableFrom(dependenciesOf(relation.term))]),
  );
  for (const relation of relations) {
    const reached = below.get(relation);
    if (relation.cycle || !reached?.has(relation)) continue;
    const members = [...reached].filter((other) => below.get(other)?.has(relation));
    for (const member of members) refuseNegation(member, members);
    const linear = walkOf(members, members);
    const cycle = { members, linear, linksOnly: linear && walkOf(members, []) };
    for (const member of members) member.cycle = cycle;
  }
}

function dependenciesOf(term: Term): Relation[] {
  return leavesOf(term).flatMap(({ leaf }) => relationsOf(leaf));
}

const nameOf = ({ type, name }: Relation): string => `${type.name}.${name}`;

function refuseNegation(relation: Relation, members: readonly Relation[]): void {
  for (const { leaf, positive } of leavesOf(relation.term)) {
    const negated = positive ? undefined : relationsOf(leaf).find((other) => members.includes(other));
    if (!negated) continue;
    const [granted, group] =
      leaf.kind === 'stored' ? [relation, negated] : [negated, groupIn(negated, members)];
    const fix = group
      ? `If ${nameOf(granted)} is never granted to the holders of ${nameOf(group)}, say so in its policy's options: { groups: { ${granted.name}: [] } }.`
      : 'Move the not(), deny or first() to an action that the others do not depend on.';
    throw new PolicyError(
      `${nameOf(relation)} negates itself: it denies or caps by ${nameOf(negated)}, which depends on it in turn. ${fix}`,
    );
  }
}

function groupIn(relation: Relation, members: readonly Relation[]): Relation | undefined {
  return leavesOf(relation.term)
    .flatMap(({ leaf }) => (leaf.kind === 'stored' ? leaf.groups : []))
    .find((group) => members.includes(group));
}

interface Linear {
  base: Term;
  steps: Step[];
}

/** A grant is an edge only if it may be to one of `groups`. */
function walkOf(members: readonly Relation[], groups: readonly Relation[]): Walk | undefined {
  const forms = new Map<Relation, Linear>();
  for (const member of members) {
    const form = linearForm(member.term, members, groups);
    if (!form) return undefined;
    forms.set(member, form);
  }
  return forms;
}

/** Rewrites a term as "`base`, or one of `steps`", where only the steps' edges lead back into the cycle. */
function linearForm(
  term: Term,
  members: readonly Relation[],
  groups: readonly Relation[],
): Linear | undefined {
  const inCycle = (group: Relation): boolean => groups.includes(group);
  const isEdge = (leaf: Term): boolean =>
    leaf.kind === 'stored'
      ? leaf.groups.some(inCycle)
      : 'relation' in leaf && members.includes(leaf.relation);
  const loops = (each: Term): boolean => leavesOf(each).some(({ leaf }) => isEdge(leaf));
  if (!loops(term)) return { base: term, steps: [] };
  switch (term.kind) {
    case 'same':
    case 'via':
      return { base: NEVER, steps: [{ guard: ALWAYS, edge: term }] };
    case 'stored':
      return {
        base: { ...term, groups: term.groups.filter((group) => !inCycle(group)) },
        steps: [{ guard: ALWAYS, edge: { ...term, groups: term.groups.filter(inCycle) } }],
      };
    case 'any': {
      const forms = term.terms.flatMap((each) => linearForm(each, members, groups) ?? []);
      if (forms.length < term.terms.length) return undefined;
      return { base: anyOf(forms.map(({ base }) => base)), steps: forms.flatMap(({ steps }) => steps) };
    }
    case 'all': {
      const [looping, ...more] = term.terms.filter(loops);
      const form = looping && more.length === 0 ? linearForm(looping, members, groups) : undefined;
      if (!form) return undefined;
      const others = term.terms.filter((each) => each !== looping);
      const withOthers = (each: Term): Term => ({ kind: 'all', terms: [each, ...others] });
      return {
        base: withOthers(form.base),
        steps: form.steps.map(({ guard, edge }) => ({ guard: withOthers(guard), edge })),
      };
    }
    default:
      return undefined;
  }
}
