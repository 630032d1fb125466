import { DrizzleQueryError } from 'drizzle-orm';
import { drizzle, type PostgresJsDatabase } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import { readConnectionString } from './connection-string.ts';
import { readCommittedThroughPooler } from './pooled-isolation.ts';
import { poolerSocket } from './pooler-socket.ts';
import { sessionSettings } from './session-settings.ts';

export type Database = PostgresJsDatabase & { $client: postgres.Sql };

export interface ConnectOptions {
  poolSize?: number;
  /** Seconds after which a statement is cancelled. Without it there is no limit. */
  statementSeconds?: number;
  /** Whether a pooler such as PgBouncer stands before the server, as `reach` finds out. A session then keeps no state. */
  pooled?: boolean;
}

/** Opens a pool, which connects on first use and again after any outage. End it with `db.$client.end()`. */
export function connect(connectionString: string, options: ConnectOptions = {}): Database {
  const { url, tls, schema, connectSeconds, ...declared } = readConnectionString(connectionString);
  const { poolSize = 10, statementSeconds = 0 } = options;
  const pooled = options.pooled || declared.pooled;
  const db = drizzle(
    postgres(url, {
      max: poolSize,
      prepare: !pooled,
      max_pipeline: 1,
      query_timeout: statementSeconds,
      queue_timeout: statementSeconds,
      connect_timeout: connectSeconds,
      ssl: tls,
      // The default back-off grows to 20 s, and a request would wait that long to be refused.
      backoff: () => 0.1,
      connection: { application_name: 'ambit', ...sessionSettings(url, pooled, schema) },
      ...(pooled && { socket: poolerSocket }),
      onnotice: () => {},
    }),
  );
  db.transaction = reportingBegin(db.transaction.bind(db));
  if (pooled) readCommittedThroughPooler(db);
  return db;
}

/** A failure to begin is otherwise a bare network error, which `databaseFault` could not tell from any other. */
function reportingBegin(transaction: Database['transaction']): Database['transaction'] {
  return (work, config) => {
    let begun = false;
    return transaction((tx) => {
      begun = true;
      return work(tx);
    }, config).catch((error) => {
      throw begun ? error : new DrizzleQueryError('begin', [], error);
    });
  };
}
