import {
  idOfKey,
  inWords,
  partsOf,
  permissionName,
  type Relation,
  relationWords,
  type StoredGrants,
  type Term,
  type TermOf,
  termWords,
} from '../../policy/index.ts';
import { type Subject, subjectOf } from '../subjects.ts';
import type { Clearance } from './discretion.ts';
import type { Evidence, RowRef } from './evidence.ts';
import type { Explanation, Outcome } from './explanation.ts';

/** A refusal shows this many of a row's links; any others are refused alike. */
const LINKS_SHOWN = 3;

/**
 * Builds an explanation, depth first. The database says what holds; the tracer only chooses what to
 * show. A claim that holds must rest on something other than itself, so a path that comes back to
 * where it has been gives undefined, and the next way is tried.
 */
export class Tracer {
  /** Never set by a refusal, where it would tell that a hidden row is there. */
  withheld = false;
  readonly #path = new Set<string>();
  readonly #told = new Set<string>();
  /** Dead ends since the last claim was proved; a new proof may open them. */
  readonly #stuck = new Set<string>();

  constructor(
    private readonly evidence: Evidence,
    private readonly clearance: (place: RowRef) => Promise<Clearance>,
  ) {}

  /** Why a relation has its outcome on a row, as far as the reader may know. */
  async reasons(relation: Relation, key: string, outcome: Outcome): Promise<Explanation[] | undefined> {
    const place = { type: relation.type, key };
    const id = `${relation.id}:${key}`;
    if (this.#told.has(id) || !this.#tells((await this.clearance(place)).rule(relation), outcome)) return [];
    if (this.#path.has(id) || this.#stuck.has(id)) return outcome === 'no' ? [] : undefined;
    this.#path.add(id);
    const found = await this.#term(place, relation.term, outcome);
    this.#path.delete(id);
    if (!found) {
      this.#stuck.add(id);
      return undefined;
    }
    this.#stuck.clear();
    this.#told.add(id);
    return [found];
  }

  #tells(cleared: boolean, outcome: Outcome): boolean {
    if (!cleared && outcome !== 'no') this.withheld = true;
    return cleared;
  }

  async #term(place: RowRef, term: Term, outcome: Outcome): Promise<Explanation | undefined> {
    const claim = (because: Explanation[] | undefined): Explanation | undefined =>
      because && { ...claimOf(term, outcome), because };
    switch (term.kind) {
      case 'any':
      case 'all':
      case 'not':
      case 'first': {
        const because = await this.#parts(place, term, outcome);
        // One way out of several needs no heading.
        return term.kind === 'any' && because?.length === 1 ? because[0] : claim(because);
      }
      case 'same':
        return claim(await this.reasons(term.relation, place.key, outcome));
      case 'on':
        return this.#elsewhere(claimOf(term, outcome), term.relation, term.key);
      case 'via':
        return this.#via(place, term, outcome);
      case 'stored':
        if (outcome === 'no' || !this.#tells((await this.clearance(place)).grants, outcome)) return claim([]);
        return this.#grant(place, term, outcome);
      default:
        return claim([]);
    }
  }

  async #parts(place: RowRef, term: Term, outcome: Outcome): Promise<Explanation[] | undefined> {
    const parts = partsOf(term);
    const outcomes = await this.evidence.outcomes(place, parts);
    const needsOne = term.kind === 'any' && outcome !== 'no';
    const because: Explanation[] = [];
    for (const [index, part] of parts.entries()) {
      const own = outcomes[index] ?? 'no';
      if (needsOne && own !== outcome) continue;
      const found = await this.#term(place, part, own);
      if (needsOne && found) return [found];
      if (!needsOne && !found && outcome !== 'no') return undefined;
      because.push(found ?? { ...claimOf(part, own), because: [] });
    }
    return needsOne ? undefined : because;
  }

  async #via(place: RowRef, term: TermOf<'via'>, outcome: Outcome): Promise<Explanation | undefined> {
    const claim = claimOf(term, outcome);
    const shown: Explanation[] = [];
    for (const key of await this.evidence.linked(place, term.link, term.relation, outcome)) {
      const found = await this.#elsewhere(claim, term.relation, key);
      if (found && outcome !== 'no') return found;
      if (found?.row && shown.push(found) === LINKS_SHOWN) break;
    }
    if (outcome !== 'no') return undefined;
    return shown.length === 1 ? shown[0] : { ...claim, because: shown };
  }

  async #elsewhere(claim: Claim, relation: Relation, key: string): Promise<Explanation | undefined> {
    const { type } = relation;
    const because = await this.reasons(relation, key, claim.outcome);
    const named = type.table && (await this.clearance({ type, key })).row;
    return (
      because && {
        ...claim,
        ...(named && { row: { type: type.name, id: idOfKey(type, key) } }),
        because,
      }
    );
  }

  async #grant(place: RowRef, stored: StoredGrants, outcome: Outcome): Promise<Explanation | undefined> {
    for (const found of await this.evidence.grants(place, stored, outcome)) {
      const group = stored.groups.find(
        ({ id }) => id === `${found.subject_type}#${found.subject_permission}`,
      );
      const text = group && relationWords(group, `that ${inWords(group.type.name)}`, true);
      const member =
        group && text && (await this.#elsewhere({ kind: 'on', outcome, text }, group, found.subject_id));
      if (group && !member) continue;
      const typeWide = found.target_id === null;
      const subject = subjectOf(this.evidence.context, {
        subjectType: found.subject_type,
        subjectId: found.subject_id,
        subjectPermission: found.subject_permission,
      });
      const on = typeWide && place.type.table ? ` on every ${inWords(place.type.name)}` : '';
      const permission = permissionName(found.permission);
      const until = found.expires_at === null ? null : new Date(found.expires_at);
      return {
        kind: 'stored',
        outcome,
        text: `“${inWords(permission)}” was granted${on} to ${subjectWords(subject)}`,
        grant: {
          id: found.id,
          permission,
          typeWide,
          to: member && !member.row ? null : subject,
          until,
        },
        because: member ? [member] : [],
      };
    }
    return undefined;
  }
}

type Claim = Pick<Explanation, 'kind' | 'outcome' | 'text'>;

function claimOf(term: Term, outcome: Outcome): Claim {
  const kind = term.kind === 'not' && term.deny ? 'deny' : term.kind;
  return { kind, outcome, text: termWords(term, outcome !== 'no') };
}

function subjectWords(subject: Subject): string {
  if (subject === 'public') return 'the public';
  if (subject === 'signedIn') return 'everyone who is signed in';
  return 'user' in subject ? 'the person' : 'a group';
}
