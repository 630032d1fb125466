import type { PgColumn } from 'drizzle-orm/pg-core';
import { assertName } from './names.ts';
import type { RequestFacts } from './rules.ts';

// What `where` can compare a column with, besides a constant.

/** A column of the users table, read for whoever is asking. */
export class ActorColumn<Data = unknown> {
  constructor(readonly column: PgColumn & { _: { data: Data } }) {}
}

/**
 * The actor's own value in a column of the users table. A visitor has none, and so matches nothing.
 *
 * @example where(people.rank, '<=', actor(users.rank))
 */
export function actor<Column extends PgColumn>(column: Column): ActorColumn<Column['_']['data']> {
  return new ActorColumn(column);
}

export class RequestValue<Data = unknown> {
  /** Carries the type alone, and is never set. */
  declare readonly data?: Data;

  constructor(readonly name: string) {}
}

/** The type that the app gave this name by adding it to `RequestFacts`. Any other name fits every column. */
type Declared<Name extends string> = unknown extends RequestFacts[Name]
  ? never
  : NonNullable<RequestFacts[Name]>;

/**
 * A value of the request, such as the active organization or the ids in a token's claim. If the request lacks
 * it, or it does not suit the column, the comparison never allows, even under `not`.
 *
 * @example where(projects.organizationId, '=', requested('org'))
 * @example where(projects.organizationId, 'in', requested('orgs'))
 */
export function requested<const Name extends string>(name: Name): RequestValue<Declared<Name>> {
  assertName('a value of the request', name);
  return new RequestValue(name);
}

/**
 * The present, by the database's clock. A date, or a time with no zone, is taken to be in UTC.
 *
 * @example all(where(posts.publicFrom, '<=', now), where(posts.publicUntil, '>', now))
 */
export const now: unique symbol = Symbol('now');
