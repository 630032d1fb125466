import type { ObjectType } from '../policy/object-type.ts';
import {
  leavesOf,
  type Relation,
  readsRequest,
  relationsOf,
  type Term,
  type TermOf,
} from '../policy/terms.ts';
import { FALSE, TRUE, unionAll } from '../schema/sql-text.ts';
import { holds, holdsNowhere } from './compile/check.ts';
import { knownOf, narrowingOf, opposite, type Reading } from './compile/context.ts';
import { keysOf, keysOfRelation, relationStartsFromPerson, startsFromPerson } from './compile/lookup.ts';
import { alreadyKnown, knownGrantedKeys } from './compile/stored-grants.ts';
import { lookFirst } from './grant-prefetch.ts';
import type { Question } from './question.ts';

/**
 * Prepares a question about many rows. From the top of each chain of links downwards, it lists the
 * linked rows on which the actor has what the rule asks, for as long as they are few. A rule then
 * compiles to plain comparisons with those lists, whose sizes Postgres can see. A list that is empty
 * drops its branch, and one that is too long stays a subquery: nothing is ever cut short.
 */
export async function plan(question: Question, relations: readonly Relation[]): Promise<void> {
  await lookFirst(question);
  for (const reading of question.undecided) {
    const visited = { favourable: new Set<Relation>(), adverse: new Set<Relation>() };

    async function visit(outer: Reading, relation: Relation): Promise<void> {
      const seen = outer.favourable ? visited.favourable : visited.adverse;
      if (seen.has(relation)) return;
      const members = relation.cycle?.members ?? [relation];
      for (const member of members) seen.add(member);
      const leaves = members.flatMap(({ type, term }) => {
        const links = leavesOf(term).filter(
          ({ leaf }) => 'relation' in leaf || (leaf.kind === 'holder' && leaf.link.join),
        );
        return links.length === 0 || isDecided(outer, type, term)
          ? []
          : links.map((each) => ({ ...each, type }));
      });
      const inner = (positive: boolean): Reading => (positive ? outer : opposite(outer));
      for (const { leaf, positive } of leaves)
        if ('relation' in leaf) await visit(inner(positive), leaf.relation);
      // The cycle's own edges come last, since they start from what all the others find.
      const loops = ({ leaf }: { leaf: Term }): boolean =>
        'relation' in leaf && members.includes(leaf.relation);
      for (const { leaf, positive, type } of [
        ...leaves.filter((each) => !loops(each)),
        ...leaves.filter(loops),
      ]) {
        if (leaf.kind === 'via' || leaf.kind === 'holder')
          await listLinked(question, inner(positive), type, leaf);
      }
    }

    for (const relation of relations) await visit(reading, relation);
  }
}

function isDecided(reading: Reading, type: ObjectType, term: Term): boolean {
  const condition = holds(reading, type, term, reading.statement.row('anywhere'));
  return condition === TRUE || condition === FALSE;
}

/** Whether a set that a search would pass through is known to be small. */
export function isSmall(reading: Reading): (leaf: TermOf<'stored' | 'via'>) => boolean {
  return (leaf) =>
    (leaf.kind === 'stored' ? knownGrantedKeys(reading, leaf) : knownOf(reading)?.keys.get(leaf.relation)) !==
    undefined;
}

async function listLinked(
  question: Question,
  reading: Reading,
  type: ObjectType,
  leaf: TermOf<'via' | 'holder'>,
): Promise<void> {
  const keys = knownOf(reading)?.keys;
  if (!keys) return;
  borrowKeys(reading, leaf);
  if (leaf.kind === 'via' && !keys.has(leaf.relation)) {
    keys.set(leaf.relation, await keysWith(question, reading, leaf.relation));
  }
  // No index leads from a join table to the row inside an OR, so the rows themselves are listed.
  if (leaf.link.join && !keys.has(leaf) && startsFromPerson(reading, type, leaf, isSmall(reading))) {
    keys.set(leaf, await fetchFew(question, keysOf(reading, type, leaf)));
  }
}

/** A link that has nothing to do with the request leads to the same rows in an allow as in a deny. */
function borrowKeys(reading: Reading, leaf: TermOf<'via' | 'holder'>): void {
  const { groups, typeWide } = reading.narrowing;
  const [own, other] = [knownOf(reading), knownOf(opposite(reading))];
  if (!own || !other || own === other || !groups || !typeWide || readsRequest(relationsOf(leaf))) return;
  for (const listed of [leaf, ...relationsOf(leaf)]) {
    if (other.keys.has(listed)) own.keys.set(listed, other.keys.get(listed));
  }
}

async function keysWith(
  question: Question,
  reading: Reading,
  relation: Relation,
): Promise<readonly string[] | undefined> {
  const subjects = knownOf(reading)?.subjects;
  if (subjects && narrowingOf(reading).groups && reading.program.groups.includes(relation)) {
    const prefix = `${relation.id}:`;
    return subjects
      .filter((subject) => subject.startsWith(prefix))
      .map((subject) => subject.slice(prefix.length));
  }
  const listed = (term: Term): readonly string[] | undefined =>
    knownOf(reading)?.keys.get(term) ?? (holdsNowhere(reading, relation.type, term) ? [] : undefined);
  const known = relation.cycle ? undefined : alreadyKnown(reading, relation.term, listed);
  if (known) return known;
  if (!relationStartsFromPerson(reading, relation, isSmall(reading))) return undefined;
  return fetchFew(question, keysOfRelation(reading, relation));
}

async function fetchFew(question: Question, queries: readonly string[]): Promise<string[] | undefined> {
  if (queries.length === 0) return [];
  const { values: most } = question.session.settings.limits;
  const [found] = await question.rows<{ keys: string[] }>(
    `select to_json(keys) as keys
    from (select array(select * from (${unionAll(queries)}) every limit ${most + 1}) offset 0) found (keys)
    where cardinality(keys) <= ${most}`,
    { prepare: true },
  );
  return found && [...new Set(found.keys)];
}
