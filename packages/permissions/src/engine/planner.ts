import {
  leavesOf,
  type ObjectType,
  type Relation,
  readsRequest,
  relationsOf,
  type Term,
  type TermOf,
  testsRequest,
} from '../policy/index.ts';
import { FALSE, type SqlText, sqlText, TRUE, unionAll } from '../sql/index.ts';
import { includedRelations } from './compile/alternatives.ts';
import { compileCheck, holdsNowhere } from './compile/check.ts';
import {
  type CompileContext,
  narrowingOf,
  opposite,
  type Prefetched,
  prefetchedOf,
} from './compile/context.ts';
import {
  compileLookup,
  compileRelationLookup,
  relationStartsFromPerson,
  startsFromPerson,
} from './compile/lookup.ts';
import { alreadyKnown, knownGrantedKeys } from './compile/stored-grants.ts';
import { spreads, treeOf } from './compile/trees.ts';
import { prefetchGrants } from './grant-prefetch.ts';
import type { Question } from './question.ts';

/** How many times the usual limit a list of a tree's rows may have, for a question about a whole table. */
const LONG_LIST = 40;

/**
 * Prepares a question about many rows. From the top of each chain of links downwards, it lists the
 * linked rows on which the actor has what the rule asks, for as long as they are few. A rule then
 * compiles to plain comparisons with those lists, whose sizes Postgres can see. A list that is empty
 * drops its branch, and one that is too long stays a subquery: nothing is ever cut short.
 */
export async function plan(question: Question, relations: readonly Relation[]): Promise<void> {
  await prefetchGrants(question);
  await listLinks(question, relations);
}

/**
 * As `plan`, for a question that reads all of the actor's rows. Beside that, even a long list of a tree's rows costs
 * little, and lets Postgres use its indexes and its parallel workers. A longer one still is gathered once, in SQL.
 */
export async function planForWholeTable(question: Question, relations: readonly Relation[]): Promise<void> {
  await prefetchGrants(question);
  for (const context of question.undecided) {
    const { positive, negative } = context.prefetched ?? {};
    if (positive && negative)
      context.prefetched = { positive: listingTrees(positive), negative: listingTrees(negative) };
  }
  await listLinks(question, relations);
  for (const context of question.contexts) context.manyRows = true;
}

const copies = new WeakMap<Prefetched, Prefetched>();

/** A copy, since such long lists would slow the same request's questions about few rows. */
function listingTrees(known: Prefetched): Prefetched {
  const keys = new Map([...known.keys].filter(([, listed]) => listed));
  const copy = copies.get(known) ?? { ...known, keys, planned: new Set(), listsTrees: true };
  copies.set(known, copy);
  return copy;
}

async function listLinks(question: Question, relations: readonly Relation[]): Promise<void> {
  for (const context of question.undecided) {
    const visited = { positive: new Set<Relation>(), negative: new Set<Relation>() };

    async function visit(outer: CompileContext, relation: Relation): Promise<void> {
      const seen = outer.positive ? visited.positive : visited.negative;
      const planned = prefetchedOf(outer)?.planned;
      if (seen.has(relation) || planned?.has(relation)) return;
      const members = [...(treeOf(relation)?.keys() ?? relation.cycle?.members ?? [relation])];
      for (const member of members) seen.add(member);
      const leaves = members.flatMap(({ type, term }) => {
        const links = leavesOf(term).filter(
          ({ leaf }) => 'relation' in leaf || (leaf.kind === 'holder' && leaf.link.join),
        );
        return links.length === 0 || isDecided(outer, type, term)
          ? []
          : links.map((each) => ({ ...each, type }));
      });
      const inner = (positive: boolean): CompileContext => (positive ? outer : opposite(outer));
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
      for (const member of members) planned?.add(member);
    }

    for (const relation of relations) await visit(context, relation);
  }
}

function isDecided(context: CompileContext, type: ObjectType, term: Term): boolean {
  const condition = compileCheck(context, type, term, context.statement.row(sqlText`anywhere`));
  return condition === TRUE || condition === FALSE;
}

/** Whether a set that a search would pass through is known to be small. */
export function isSmall(context: CompileContext): (leaf: TermOf<'stored' | 'via'>) => boolean {
  return (leaf) =>
    (leaf.kind === 'stored'
      ? knownGrantedKeys(context, leaf)
      : prefetchedOf(context)?.keys.get(leaf.relation)) !== undefined;
}

async function listLinked(
  question: Question,
  context: CompileContext,
  type: ObjectType,
  leaf: TermOf<'via' | 'holder'>,
): Promise<void> {
  const keys = prefetchedOf(context)?.keys;
  if (!keys) return;
  borrowKeys(context, leaf);
  if (leaf.kind === 'via' && !keys.has(leaf.relation)) {
    keys.set(leaf.relation, await keysWith(question, context, leaf.relation));
  }
  // No index leads from a join table to the row inside an OR, so the rows themselves are listed.
  if (leaf.link.join && !keys.has(leaf) && startsFromPerson(context, type, leaf, isSmall(context))) {
    keys.set(leaf, await fetchFew(question, compileLookup(context, type, leaf)));
  }
}

/** A link that has nothing to do with the request leads to the same rows in an allow as in a deny. */
function borrowKeys(context: CompileContext, leaf: TermOf<'via' | 'holder'>): void {
  const { groups, typeWide } = context.narrowing;
  const [own, other] = [prefetchedOf(context), prefetchedOf(opposite(context))];
  if (!own || !other || own === other || !groups || !typeWide) return;
  if (testsRequest(leaf) || readsRequest(relationsOf(leaf))) return;
  for (const listed of [leaf, ...relationsOf(leaf)]) {
    if (other.keys.has(listed)) own.keys.set(listed, other.keys.get(listed));
  }
}

async function keysWith(
  question: Question,
  context: CompileContext,
  relation: Relation,
): Promise<readonly string[] | undefined> {
  const subjects = prefetchedOf(context)?.subjects;
  const isGroup = narrowingOf(context).groups && context.program.groups.includes(relation);
  // Of a tree's rows, the subjects have only those that lead to a grant: see `groupSet`.
  if (subjects && isGroup && !spreads(relation)) {
    const prefix = `${relation.id}:`;
    return subjects
      .filter((subject) => subject.startsWith(prefix))
      .map((subject) => subject.slice(prefix.length));
  }
  const keys = prefetchedOf(context)?.keys;
  // What includes a set that is too long to list is too long itself.
  if ([...includedRelations(relation)].some((included) => keys?.has(included) && !keys.get(included)))
    return undefined;
  const listed = (term: Term): readonly string[] | undefined =>
    keys?.get(term.kind === 'same' ? term.relation : term) ??
    (holdsNowhere(context, relation.type, term) ? [] : undefined);
  const known = relation.cycle ? undefined : alreadyKnown(context, relation.term, listed);
  if (known) return known;
  if (!relationStartsFromPerson(context, relation, isSmall(context))) return undefined;
  const isLong = prefetchedOf(context)?.listsTrees && [...includedRelations(relation)].some(spreads);
  return fetchFew(question, compileRelationLookup(context, relation), isLong ? LONG_LIST : 1);
}

async function fetchFew(
  question: Question,
  queries: readonly SqlText[],
  times = 1,
): Promise<string[] | undefined> {
  if (queries.length === 0) return [];
  const most = times * question.session.settings.limits.values;
  const [found] = await question.rows<{ keys: string[] }>(
    sqlText`select to_json(keys) as keys
    from (select array(select * from (${unionAll(queries)}) every limit ${most + 1}) offset 0) found (keys)
    where cardinality(keys) <= ${most}`,
    { prepare: true },
  );
  return found && [...new Set(found.keys)];
}
