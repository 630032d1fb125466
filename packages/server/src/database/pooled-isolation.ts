import type { PostgresJsDatabase } from 'drizzle-orm/postgres-js';
import { codeOf } from './faults.ts';

const serializationFailure = '40001';
/** Each failure means that another statement got through, so only a crowd on one row uses many. */
const mostAttempts = 50;

/**
 * A pooler lends connections at the role's default isolation level. So each transaction asks for READ COMMITTED,
 * and a statement outside one, which a stricter level fails where it would have waited, is run again.
 */
export function readCommittedThroughPooler(db: PostgresJsDatabase): void {
  const transaction = db.transaction.bind(db);
  db.transaction = (work, config) => transaction(work, { isolationLevel: 'read committed', ...config });

  // A transaction has a session of its own, so this one runs only lone statements.
  const { session } = db._;
  const prepareQuery = session.prepareQuery.bind(session);
  session.prepareQuery = ((...parts: Parameters<typeof prepareQuery>) => {
    const query = prepareQuery(...parts);
    const execute = query.execute.bind(query);
    query.execute = (values) => retried(() => execute(values));
    return query;
  }) as typeof prepareQuery;
}

async function retried<Result>(run: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await run();
    } catch (error) {
      if (codeOf(error) !== serializationFailure || attempt === mostAttempts) throw error;
    }
  }
}
