import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Program } from '../../policy/program.ts';
import type { RequestFacts } from '../../policy/rules.ts';
import type { Relation, Term, TermOf } from '../../policy/terms.ts';
import type { UserFlag, Users } from '../../policy/users.ts';
import type { Row, Statement } from './statement.ts';

/** The person whom a statement asks about, as SQL: one known user, or each row of the users table in turn. */
export interface Person {
  /** Tells apart the people of one statement. */
  id: string;
  /** The canonical key, or null for a visitor. */
  key: string | null;
  column(column: PgColumn): string;
  flag(flag: UserFlag): string;
  /** The outcomes of `actorWhere` rules, where they were read with the user. */
  attributes?: ReadonlyMap<Term, boolean>;
  /** Absent for someone who is not making the request. */
  request: RequestFacts | undefined;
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
  /** The rows that they are on, unless the type has too many grants to list. */
  keys?: readonly string[];
}

/** What a first look at the database found. Whatever it lacks is left to SQL, so each part may be absent. */
export interface Known {
  subjects: readonly string[] | undefined;
  /** By type. */
  grants: Map<string, { typeWide: readonly Holding[]; onRows: readonly Holding[] | undefined }>;
  /** The keys of all the rows on which a relation or a term holds. */
  keys: Map<Relation | Term, readonly string[] | undefined>;
}

/** Judges a rule over a stretch of time and over every request, instead of at this instant and for this request. */
export interface Outlook {
  /** Tells apart the outlooks of one statement. */
  id: string;
  /** SQL for whether a grant with this end counts. */
  countsGrant(reading: Reading, expiresAt: string): string;
  /** SQL for a test whose outcome may change while no row does; or undefined if this one's cannot. */
  test(reading: Reading, leaf: TermOf<'request' | 'matches'>, row?: Row): string | undefined;
}

/** All that decides how a term becomes SQL. */
export interface Reading {
  statement: Statement;
  program: Program;
  users: Users;
  person: Person;
  /** Whether the term counts in the person's favour. If so, what is in doubt is false; if not, true. */
  favourable: boolean;
  narrowing: Narrowing;
  outlook?: Outlook | undefined;
  looked?: { favourable: Known; adverse: Known } | undefined;
  /** Whether the query may test a whole table, so that a tree is better listed once than climbed from each row. */
  manyRows?: boolean;
  /** A row that is tested with others, and perhaps SQL for the array of all their keys, so that one search finds their grants. */
  batch?: { row: Row; keys: string | undefined };
  /** While a cycle is being solved: SQL for the keys on which each of its members is known to hold so far. */
  assumed?: ReadonlyMap<Relation, string> | undefined;
}

export function opposite(reading: Reading): Reading {
  return { ...reading, favourable: !reading.favourable };
}

export function narrowingOf(reading: Reading): Narrowing {
  return reading.favourable ? reading.narrowing : ALL_GRANTS;
}

export function knownOf({ looked, favourable }: Reading): Known | undefined {
  return favourable ? looked?.favourable : looked?.adverse;
}

/** Equal for two readings exactly when each term holds on the same rows under both. */
export function meaningOf(reading: Reading): string {
  const { groups, typeWide } = narrowingOf(reading);
  const outlook = reading.outlook && [reading.outlook.id, reading.favourable];
  const doubts = reading.program.readsRequest && reading.favourable;
  return [reading.person.id, groups, typeWide, outlook, doubts].join();
}

/** Whether a term may hold on more rows when it counts against the person than when it counts for them. */
export function isTwoSided(reading: Reading): boolean {
  return meaningOf(reading) !== meaningOf(opposite(reading));
}
