import { type ObjectType, type Relation, relationsOf, type Term } from '../../policy/index.ts';
import type { Permit } from '../change/change.ts';
import { type Direction, type RuleGraph, turned, type Use } from './rule-graph.ts';

/** One part of a change, to which a refusal can be traced. */
export interface Origin {
  requestedId?: string | undefined;
  field?: string | undefined;
  /** One of the developer's exceptions. */
  exempt: boolean;
  /** What must last, if this part gives anything. */
  permits: readonly Permit[];
  /** When what it gives ends, in ISO form; null for never. */
  until: string | null;
  /** It bears on one person alone, who is not the author. */
  affectsOnlyOthers: boolean;
  /** For the wording of a refusal. */
  by?: 'grant' | 'role' | 'cascade' | undefined;
}

/** A relation may have begun or ceased to hold for somebody, on one row or, with no key, on any. */
export interface Shift {
  relation: Relation;
  direction: Direction;
  key: string | null;
  origin: Origin;
  /** The leaf of the relation's own rule that moved. None did if the whole row came or went. */
  leaf?: Term;
  /** It rose because a deny fell away. */
  lifted?: boolean;
  /** It rose by a gift, which is judged as that. */
  given?: boolean | undefined;
}

/** A role or an action that a grant, a column or a join row hands to somebody. */
export interface Gift {
  type: ObjectType;
  permission: string;
  key: string | null;
  origin: Origin;
  /** The leaf by which an action is handed over, such as a test of the owner column. Absent for a grant or a role. */
  leaf?: Term | undefined;
  /** The leaf by which a role is handed over, unless a grant does that. */
  holder?: Term | undefined;
}

/** What a change does directly, before that is followed through the rules. */
export class Effect {
  readonly shifts: Shift[] = [];
  readonly gifts: Gift[] = [];
  /** Origins that count as giving, whatever the rules make of them. */
  readonly giving = new Set<Origin>();
  /** Origins whose permits nothing has checked, so that the author needs them even to take access away. */
  readonly unchecked = new Set<Origin>();
}

/** What becomes of a rule when one of its leaves moves. */
export function shiftOf(
  graph: RuleGraph,
  use: Use,
  moved: Direction,
  key: string | null,
  origin: Origin,
): Shift {
  const { relation, leaf, positive, inDeny } = use;
  const direction = turned(use, moved);
  const isBan =
    leaf.kind === 'stored' || leaf.kind === 'holder' || relationsOf(leaf).some((each) => graph.isBan(each));
  return {
    relation,
    direction,
    key,
    origin,
    leaf,
    lifted: direction === 'up' && (inDeny || (!positive && isBan)),
  };
}
