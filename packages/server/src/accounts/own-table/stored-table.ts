import type { Database } from '@ambit/permissions';
import { is, type SQL, sql } from 'drizzle-orm';
import { getTableConfig, PgColumn } from 'drizzle-orm/pg-core';
import { SetupError } from '../../database/index.ts';
import type { UsersConfig } from '../../services/index.ts';
import { nameColumns } from './columns.ts';

/** The users table, as the database has it. */
export interface StoredTable {
  /** As Postgres spells it on this connection, ready for SQL. */
  name: string;
  /** With its schema, whatever the search path. */
  fullName: string;
  partitioned: boolean;
  columns: { key: string } & Record<'login' | 'email' | 'password' | 'active', string | undefined>;
}

export async function rowsOf<Row>(db: Database, query: SQL): Promise<Row[]> {
  // The server is on postgres.js, whose result is the rows themselves.
  return (await db.execute(query)) as Row[];
}

/** Refuses a table that does not fit its config. */
export async function readStoredTable(db: Database, config: UsersConfig): Promise<StoredTable> {
  const { schema, name } = getTableConfig(config.table);
  const [found] = await rowsOf<
    Pick<StoredTable, 'name' | 'fullName'> & { kind: string; all: string[]; unique: string[] }
  >(
    db,
    sql`select oid::regclass::text as name, relnamespace::regnamespace || '.' || quote_ident(relname) as "fullName",
        relkind::text as kind,
        to_json(array(select attname from pg_attribute where attrelid = c.oid and not attisdropped)) as all,
        to_json(array(select attname from pg_index join pg_attribute on (attrelid, attnum) = (indrelid, indkey[0])
          where indrelid = c.oid and indisunique and indnkeyatts = 1 and indpred is null and attnotnull)) as unique
      from pg_class c where oid = to_regclass(concat(quote_ident(${schema ?? null}) || '.', quote_ident(${name})))`,
  );
  if (!found || !['r', 'p'].includes(found.kind))
    throw new SetupError(
      `users.table: this database has no table ${name}. Check DATABASE_URL, or run your app's migrations.`,
    );

  const { key, email, username, password, active, staff, superuser, service } = config;
  const mapped = [key, email, username, password, active, staff, superuser, service, ...nameColumns(config)];
  const missing = mapped
    .filter((each) => is(each, PgColumn))
    .find((column) => !found.all.includes(column.name));
  if (missing)
    throw new SetupError(`users: ${name} has no column ${missing.name}. Bring its declaration up to date.`);
  if (!found.unique.includes(key.name))
    throw new SetupError(
      `users.key: ${name}.${key.name} may be null or repeated. Use the table's primary key.`,
    );
  return {
    name: found.name,
    fullName: found.fullName,
    partitioned: found.kind === 'p',
    columns: {
      key: key.name,
      login: (username ?? email)?.name,
      email: email?.name,
      password: password?.name,
      active: is(active, PgColumn) ? active.name : undefined,
    },
  };
}
