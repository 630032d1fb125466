import {
  includedIn,
  isWall,
  leavesOf,
  leavingOpensNothing,
  type Program,
  type Relation,
  reachableFrom,
  relationsOf,
  type Term,
} from '../../policy/index.ts';

/** Whether something may have begun to hold for somebody, or ceased to. */
export type Direction = 'up' | 'down';

/** One appearance of a leaf in a relation's rule. */
export interface Use {
  relation: Relation;
  leaf: Term;
  /** Under an even number of `not`s. */
  positive: boolean;
  /** Within the `deny` of `{ allow, deny }`. */
  inDeny: boolean;
}

const USUAL_ACTIONS = ['view', 'list', 'create', 'update', 'delete', 'share'];

/** The policies read backwards: from each leaf and relation to the rules that depend on it. */
export class RuleGraph {
  static readonly #known = new WeakMap<Program, RuleGraph>();
  readonly uses: readonly Use[];
  readonly #program: Program;
  readonly #dependents = new Map<string, Use[]>();
  readonly #rights: ReadonlySet<string>;
  readonly #leadsToRight = new Set<string>();
  readonly #leavingOpensNothing: boolean;

  static of(program: Program): RuleGraph {
    const graph = RuleGraph.#known.get(program) ?? new RuleGraph(program);
    RuleGraph.#known.set(program, graph);
    return graph;
  }

  private constructor(program: Program) {
    this.#program = program;
    this.#leavingOpensNothing = leavingOpensNothing(program.relations);
    this.uses = program.relations.flatMap((relation) => usesIn(relation, relation.term));
    for (const use of this.uses) {
      for (const { id } of relationsOf(use.leaf))
        this.#dependents.set(id, [...(this.#dependents.get(id) ?? []), use]);
    }
    this.#rights = this.#findRights();
    this.#findWaysToRights();
  }

  dependents({ id }: Relation): readonly Use[] {
    return this.#dependents.get(id) ?? [];
  }

  /**
   * Whether to have a relation is to have something: an action, or a role that a rule rewards. A role that no
   * rule names is only its actions, and one such as `banned` is no gain to anybody.
   */
  isRight({ id }: Relation): boolean {
    return this.#rights.has(id);
  }

  /** A role that gives nothing, and exists to be counted against its holders. */
  isBan(relation: Relation): boolean {
    const { type, name } = relation;
    const included = includedIn(this.#program.roles(type), name);
    return !this.isRight(relation) && !included.some((each) => type.actions.includes(each));
  }

  /** Whether anybody could gain a right because a relation moves this way. */
  matters({ id }: Relation, direction: Direction): boolean {
    return this.#leadsToRight.has(`${direction} ${id}`);
  }

  /** Whether a leaf's move is only somebody's leaving a tenant, by which they can gain nothing. */
  isHarmless({ leaf }: Use, moved: Direction): boolean {
    return moved === 'down' && isWall(leaf) && this.#leavingOpensNothing;
  }

  #findRights(): Set<string> {
    const { relations } = this.#program;
    const rights = new Set(
      relations.filter(
        (each) => each.isAfter || (each.type.actions.includes(each.name) && !this.#isCondition(each)),
      ),
    );
    for (const right of rights) {
      for (const { leaf, positive } of usesIn(right, right.term)) {
        if (positive) for (const rewarded of relationsOf(leaf)) rights.add(rewarded);
      }
    }
    return new Set([...rights].map(({ id }) => id));
  }

  /** An action such as `hidden` asks nothing about the person, and is only a name for what other rules deny by. */
  #isCondition(action: Relation): boolean {
    const { type, name, cycle } = action;
    const uses = this.dependents(action).filter(({ relation }) => !cycle || relation.cycle !== cycle);
    const isInRole = [...this.#program.roles(type).values()].some((included) => included.includes(name));
    if (isInRole || USUAL_ACTIONS.includes(name) || !isImpersonal(action.term, isWall)) return false;
    const leadsToDenyAlone = ({ positive, relation }: Use): boolean =>
      !positive || this.#isCondition(relation);
    return uses.length > 0 && uses.every(leadsToDenyAlone);
  }

  #findWaysToRights(): void {
    const pending = this.#program.relations
      .filter((relation) => this.isRight(relation))
      .map((relation): [Relation, Direction] => [relation, 'up']);
    for (const [relation, direction] of pending) {
      if (this.matters(relation, direction)) continue;
      this.#leadsToRight.add(`${direction} ${relation.id}`);
      for (const use of usesIn(relation, relation.term)) {
        if (this.isHarmless(use, turned(use, direction))) continue;
        for (const below of relationsOf(use.leaf)) pending.push([below, turned(use, direction)]);
      }
    }
  }
}

/** The way in which a rule moves when its leaf moves this way, and the other way round. */
export function turned({ positive }: Pick<Use, 'positive'>, direction: Direction): Direction {
  if (positive) return direction;
  return direction === 'up' ? 'down' : 'up';
}

export function usesIn(relation: Relation, term: Term, positive = true, inDeny = false): Use[] {
  switch (term.kind) {
    case 'any':
    case 'all':
      return term.terms.flatMap((each) => usesIn(relation, each, positive, inDeny));
    case 'not':
      return usesIn(relation, term.term, !positive, inDeny || term.deny === true);
    case 'first':
      return [{ relation, leaf: term, positive, inDeny }, ...usesIn(relation, term.term, positive, inDeny)];
    default:
      return [{ relation, leaf: term, positive, inDeny }];
  }
}

/** Whether a leaf holds for some people and not for others who are just as signed in. */
export function singlesOut(leaf: Term): boolean {
  if (leaf.kind === 'compare') return 'actorColumn' in leaf.comparison;
  if (leaf.kind === 'via') return leaf.link.join?.conditions.some(singlesOut) ?? false;
  return ['stored', 'holder', 'user', 'staff', 'attribute', 'shareLink'].includes(leaf.kind);
}

/** Whether a term holds for everybody or for nobody, visitors included. */
export function isImpersonal(term: Term, ignores: (leaf: Term) => boolean = () => false): boolean {
  const next = (leaf: Term): readonly Relation[] => (ignores(leaf) ? [] : relationsOf(leaf));
  const own = leavesOf(term).map(({ leaf }) => leaf);
  const reached = [...reachableFrom(own.flatMap(next), next)].flatMap((each) => leavesOf(each.term));
  return ![...own, ...reached.map(({ leaf }) => leaf)].some(
    (leaf) => !ignores(leaf) && (singlesOut(leaf) || leaf.kind === 'signedIn'),
  );
}
