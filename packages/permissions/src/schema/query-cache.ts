import { randomUUID } from 'node:crypto';
import { entityKind, type SQL, sql } from 'drizzle-orm';
import type { Database } from './database.ts';

// Drizzle's cache keeps a query's rows under its text and parameters, and drops them when Drizzle itself writes
// to a table in its FROM clause. It cannot know of a revocation, an expiry, or another process.

/** Described here, and not imported, because Drizzle 1.0 has no cache. */
interface Cache extends Record<'get' | 'put' | 'onMutate', (...given: unknown[]) => unknown> {
  strategy(): 'explicit' | 'all';
}

/**
 * The same connection, for Ambit's own queries: they go to the primary, and no cache answers one unasked.
 * Writes through it still clear the app's cache.
 */
export function uncached(given: Database): Database {
  const db: Database = Reflect.get(given, '$primary') ?? given;
  // Drizzle has no public way to turn the cache off for a whole database, and hands `options` on to transactions.
  const { session } = db._;
  const shared: Cache | undefined = Reflect.get(session, 'cache');
  if (!shared || isNoop(shared) || shared.strategy() === 'explicit') return db;
  const cache = onRequest(shared);
  const options = { ...Reflect.get(session, 'options'), cache };
  const own = Object.assign(Object.create(session), { cache, options });
  return Object.assign(Object.create(db), { session: own, _: { ...db._, session: own } });
}

/** The app's cache, for only those queries that ask for it with `$withCache`. */
function onRequest(shared: Cache): Cache {
  return Object.assign(Object.create(shared), {
    get: shared.get.bind(shared),
    put: shared.put.bind(shared),
    onMutate: shared.onMutate.bind(shared),
    strategy: () => 'explicit',
  });
}

function isNoop(cache: Cache): boolean {
  return Reflect.get(cache.constructor, entityKind) === 'NoopCache';
}

/** The same condition for the app's own query, with a parameter that is new each time, so that no cache has its rows. */
export function neverCached(condition: SQL<boolean>): SQL<boolean> {
  const unique = sql.param('', { mapToDriverValue: () => randomUUID() });
  return sql<boolean>`(${condition} and ${unique}::text is not null)`;
}
