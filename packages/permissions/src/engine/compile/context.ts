import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Program, Relation, RequestFacts, Term, TermOf, UserFlag, Users } from '../../policy/index.ts';
import type { SqlText } from '../../sql/index.ts';
import type { SharedTests } from './shared-tests.ts';
import type { SqlRow, Statement } from './statement.ts';

/** The person whom a statement asks about, as SQL: one known user, or each row of the users table in turn. */
export interface Person {
  /** Tells apart the people of one statement. */
  id: string;
  /** The canonical key, or null for a visitor. */
  key: SqlText | null;
  column(column: PgColumn): SqlText;
  flag(flag: UserFlag): SqlText;
  /** The outcomes of `actorWhere` rules, where they were read with the user. */
  attributes?: ReadonlyMap<Term, boolean>;
  /** Absent for someone who is not making the request. */
  request: RequestFacts | undefined;
  /** For a visitor who came by a share link: the subject of its grant. */
  shareLink?: string | undefined;
}

/** Which stored grants count in the actor's favour. Against the actor, all of them always do. */
export interface Narrowing {
  groups: boolean;
  typeWide: boolean;
}

export const ALL_GRANTS: Narrowing = { groups: true, typeWide: true };

/** Grants of one permission to one subject. */
export interface Holding {
  subject: string;
  permission: string;
  /** What it includes, if it is a tenant's own role. */
  includes?: readonly string[] | null;
  /** The rows that they are on, unless the type has too many grants to list. */
  keys?: readonly string[];
}

/** What the grant prefetch found. Whatever it lacks is left to SQL, so each part may be absent. */
export interface Prefetched {
  subjects: readonly string[] | undefined;
  /** By type. */
  grants: Map<string, { typeWide: readonly Holding[]; onRows: readonly Holding[] | undefined }>;
  /** The keys of all the rows on which a relation or a term holds. */
  keys: Map<Relation | Term, readonly string[] | undefined>;
  /** The relations for which the planner has listed all that it can. */
  planned: Set<Relation>;
  /** Whether a tree's rows are listed even where they are many. */
  listsTrees?: boolean;
}

/** Judges a rule over a stretch of time and over every request, instead of at this instant and for this request. */
export interface Outlook {
  /** Tells apart the outlooks of one statement. */
  id: string;
  /** SQL for whether a grant with this end counts. */
  countsGrant(context: CompileContext, expiresAt: SqlText): SqlText;
  /** SQL for a test whose outcome may change while no row does; or undefined if this one's cannot. */
  test(
    context: CompileContext,
    leaf: TermOf<'request' | 'matches' | 'compare'>,
    row?: SqlRow,
  ): SqlText | undefined;
}

/** All that decides how a term becomes SQL. */
export interface CompileContext {
  statement: Statement;
  program: Program;
  users: Users;
  person: Person;
  /** The polarity: whether the term counts for the person, under an even number of `not`s. If so, what is in doubt is false; if not, true. */
  positive: boolean;
  narrowing: Narrowing;
  outlook?: Outlook | undefined;
  prefetched?: { positive: Prefetched; negative: Prefetched } | undefined;
  /** Whether the query may test a whole table, so that a tree is better listed once than climbed from each row. */
  manyRows?: boolean;
  /** Whether each set will be read to its end. */
  wholeSets?: boolean;
  /** A row that is tested with others, and perhaps SQL for the array of all their keys, so that one search finds their grants. */
  batch?: { row: SqlRow; keys: SqlText | undefined };
  /** Set while all of one row's actions are compiled together. */
  sharedTests?: SharedTests | undefined;
  /** While a cycle is being solved: SQL for the keys on which each of its members is known to hold so far. */
  assumed?: ReadonlyMap<Relation, SqlText> | undefined;
}

export function opposite(context: CompileContext): CompileContext {
  return { ...context, positive: !context.positive };
}

export function narrowingOf(context: CompileContext): Narrowing {
  return context.positive ? context.narrowing : ALL_GRANTS;
}

export function prefetchedOf({ prefetched, positive }: CompileContext): Prefetched | undefined {
  return positive ? prefetched?.positive : prefetched?.negative;
}

/** Equal for two contexts exactly when each term holds on the same rows under both. */
export function meaningOf(context: CompileContext): string {
  const { groups, typeWide } = narrowingOf(context);
  const outlook = context.outlook && [context.outlook.id, context.positive];
  const doubts = context.program.readsRequest && context.positive;
  return [context.person.id, groups, typeWide, outlook, doubts].join();
}

/** Whether a term may hold on more rows when it counts against the person than when it counts for them. */
export function isTwoSided(context: CompileContext): boolean {
  return meaningOf(context) !== meaningOf(opposite(context));
}
