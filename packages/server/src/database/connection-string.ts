import { isFixedSetting } from './session-settings.ts';
import { type Tls, tlsFor, tlsParameters } from './tls-options.ts';

/** A connection string, as libpq, Prisma, node-postgres or a hosted service writes it. */
export interface ConnectionString {
  /** What is left for the driver, which sends each parameter that it does not know to the server as a setting. */
  url: string;
  tls: Tls;
  /** Where else to look for a table that names no schema. */
  schema: string | undefined;
  /** It says that a pooler stands before the server. */
  pooled: boolean;
  connectSeconds: number;
}

const usualConnectSeconds = 5;

/** These tune another program's pool or sockets, and the server would refuse them as settings. */
const forOtherClients = [
  // Prisma
  ...['connection_limit', 'pool_timeout', 'socket_timeout', 'statement_cache_size', 'pool'],
  ...['max_connection_lifetime', 'max_idle_connection_lifetime'],
  // libpq
  ...['keepalives', 'keepalives_idle', 'keepalives_interval', 'keepalives_count', 'tcp_user_timeout'],
  ...['gssencmode', 'sslsni', 'sslcompression', 'fallback_application_name', 'client_encoding'],
  // node-postgres, Rails, Laravel and Symfony
  ...['uselibpqcompat', 'encoding', 'reconnect', 'prepared_statements', 'charset', 'serverVersion'],
  // Supabase
  ...['supa', 'workaround'],
];

const notForDriver = new Set([...forOtherClients, ...tlsParameters, 'schema', 'currentSchema', 'pgbouncer']);

export function readConnectionString(text: string): ConnectionString {
  // URL cannot parse it whole, since it may list several hosts, or none.
  const [, address = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(text) ?? [];
  const given = new URLSearchParams(query);
  const rest = [...given].filter(([name]) => !notForDriver.has(name) && !isFixedSetting(name));
  const seconds = Number(given.get('connect_timeout'));
  return {
    url: rest.length > 0 ? `${address}?${new URLSearchParams(rest)}` : address,
    tls: tlsFor(given),
    schema: given.get('schema') || given.get('currentSchema') || undefined,
    pooled: given.get('pgbouncer') === 'true',
    connectSeconds: seconds > 0 ? seconds : usualConnectSeconds,
  };
}

/** The schema that a connection string names, as Prisma's `?schema=` does. */
export function schemaNamedBy(text: string): string | undefined {
  return readConnectionString(text).schema;
}
