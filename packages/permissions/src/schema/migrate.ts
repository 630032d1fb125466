import { sql } from 'drizzle-orm';
import { PolicyError } from '../policy/index.ts';
import { type Database, queryRows } from './database.ts';
import { migrations } from './migrations/index.ts';

const OLDEST_POSTGRES = 15;

/** Brings the schema `ambit` up to date. Call it in a transaction: a second process waits for that to end. */
export async function applyMigrations(tx: Database): Promise<void> {
  const [server] = await queryRows<{ major: number }>(
    tx,
    sql`select current_setting('server_version_num')::int / 10000 as major,
      pg_advisory_xact_lock(hashtext('ambit.migrations'))`,
  );
  if (server && server.major < OLDEST_POSTGRES) {
    throw new PolicyError(
      `Ambit needs Postgres ${OLDEST_POSTGRES} or newer, and this server is ${server.major}.`,
    );
  }
  const version = await storedVersion(tx);
  await refuseShadowing(tx);
  if (version > migrations.length) {
    throw new PolicyError(
      `This database was last opened by a newer release of Ambit (format ${version}; this release knows ${migrations.length}). Upgrade Ambit, or restore a backup from before the upgrade.`,
    );
  }
  for (const [index, { name, statements }] of migrations.entries()) {
    if (index < version) continue;
    for (const statement of statements) await tx.execute(sql.raw(statement));
    await tx.execute(sql`insert into ambit.migrations (version, name) values (${index + 1}, ${name})`);
  }
}

/** A role named ambit has that schema first on its path, where `roles` and `history` would hide the app's own. */
async function refuseShadowing(tx: Database): Promise<void> {
  const [found] = await queryRows<{ first: string | null }>(tx, sql`select current_schema()::text as first`);
  if (found?.first !== 'ambit') return;
  throw new PolicyError(
    'The schema "ambit" comes first on the search path, where it would hide your own tables. Run ALTER ROLE CURRENT_USER SET search_path = public, and connect again.',
  );
}

async function storedVersion(tx: Database): Promise<number> {
  const [found] = await queryRows<{ schema: boolean; table: boolean }>(
    tx,
    sql`select to_regnamespace('ambit') is not null as schema, to_regclass('ambit.migrations') is not null as table`,
  );
  if (!found?.schema) await tx.execute(sql`create schema ambit`);
  if (!found?.table) {
    await tx.execute(sql`create table ambit.migrations (
      version integer primary key,
      name text not null,
      applied_at timestamptz not null default now()
    )`);
  }
  const [latest] = await queryRows<{ version: number | null }>(
    tx,
    sql`select max(version) as version from ambit.migrations`,
  );
  return latest?.version ?? 0;
}
