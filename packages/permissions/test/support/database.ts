import { randomUUID } from 'node:crypto';
import { drizzle } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';

/** Each differs from what Postgres ships with, and none may change an answer. */
export const UNUSUAL_DEFAULTS = {
  default_transaction_isolation: 'repeatable read',
  datestyle: 'SQL, DMY',
  timezone: 'Pacific/Chatham',
  intervalstyle: 'sql_standard',
  extra_float_digits: '-3',
  bytea_output: 'escape',
  standard_conforming_strings: 'off',
  backslash_quote: 'off',
  array_nulls: 'off',
  transform_null_equals: 'on',
  quote_all_identifiers: 'on',
  client_encoding: 'LATIN1',
};

/**
 * A new, empty database on the test server, with a log of the queries sent through `db`.
 * With TEST_DRIVER=pg, `db` is on node-postgres. `client` is always postgres.js.
 * With TEST_DEFAULTS=unusual, the database has `UNUSUAL_DEFAULTS`.
 */
export async function createTestDatabase<Schema extends Record<string, unknown> = Record<string, never>>({
  log = true,
  defaults,
  ...options
}: {
  schema?: Schema;
  casing?: 'snake_case';
  log?: boolean;
  defaults?: Record<string, string>;
} = {}) {
  const serverUrl = process.env.TEST_DATABASE_URL;
  if (!serverUrl) throw new Error('TEST_DATABASE_URL is not set. Run the tests with `npm test`.');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const server = postgres(serverUrl, { max: 1, onnotice: () => {} });
  await server.unsafe(`create database ${name}`);
  await setDefaults(server, name, defaults);

  const url = new URL(serverUrl);
  url.pathname = `/${name}`;
  const client = postgres(url.href, { max: 6, onnotice: () => {}, connection: { jit: 'off' } });
  const queries: string[] = [];
  const config = { ...options, logger: log && { logQuery: (query: string) => queries.push(query) } };
  const onNodePostgres = process.env.TEST_DRIVER === 'pg' ? await nodePostgres(url.href, config) : undefined;
  const db = (onNodePostgres ?? drizzle({ client, ...config })) as ReturnType<typeof drizzle<Schema>>;

  return {
    db,
    client,
    url: url.href,
    queries,
    async drop() {
      await Promise.all([client.end(), onNodePostgres?.$client.end()]);
      await server.unsafe(`drop database ${name} with (force)`);
      await server.end();
    },
  };
}

export async function setDefaults(
  server: postgres.Sql,
  database: string,
  defaults: Record<string, string> = process.env.TEST_DEFAULTS === 'unusual' ? UNUSUAL_DEFAULTS : {},
) {
  for (const [setting, value] of Object.entries(defaults))
    await server.unsafe(`alter database ${database} set ${setting} = '${value}'`);
}

async function nodePostgres(connectionString: string, config: object) {
  const { drizzle } = await import('drizzle-orm/node-postgres');
  const db = drizzle({ connection: { connectionString, max: 6, options: '-c jit=off' }, ...config });
  // The pool's `end` does not wait for its connections to close, so dropping the database may cut one off.
  db.$client.on('error', () => {});
  return db;
}

export type TestDatabase = Awaited<ReturnType<typeof createTestDatabase<Record<string, never>>>>;
