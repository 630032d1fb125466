import { createHash } from 'node:crypto';
import type { Database } from '@ambit/permissions';
import { type SQL, sql } from 'drizzle-orm';
import { sessionTables, sideTables } from './side-tables.ts';
import { rowsOf, type StoredTable } from './stored-table.ts';

/*
 * Triggers do the work of foreign keys here, since those would stop the other app from truncating or
 * replacing its table. They read its columns by name from JSON, so no change to them is blocked, and none
 * makes a write fail. An insert clears the new key too, so that no race lets it inherit anything.
 */

const asArray = (tables: string[]): string => `'{${tables.join(',')}}'::text[]`;

/** SQL for the name of the key's column. If a migration has renamed it, the primary key says to what. */
const currentKey = (table: string, name: string): string => `coalesce(
  (select attname::text from pg_attribute where attrelid = ${table} and attname = ${name}::name),
  (select attname::text from pg_index join pg_attribute on (attrelid, attnum) = (indrelid, indkey[0])
    where indrelid = ${table} and indisprimary and indnkeyatts = 1))`;

export const functionDefinitions = [
  `create or replace function ambit_accounts.forget_users(tables text[], keys text[], new_key text default null)
  returns void language plpgsql as $$
  declare
    side text;
  begin
    foreach side in array tables loop
      if keys is null then execute format('delete from %s where user_id is not null', side);
      elsif new_key is null then execute format('delete from %s where user_id = any (%L)', side, keys);
      else execute format('update %s set user_id = %L where user_id = any (%L)', side, new_key, keys);
      end if;
    end loop;
  exception when invalid_text_representation then
    -- The key has been given another type. The next start says so, and the other app goes on.
    null;
  end $$`,

  // It runs as its owner, so that whoever writes the users table needs no rights on Ambit's schemas.
  `create or replace function ambit_accounts.follow_users() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
  declare
    key text := ${currentKey('tg_relid', 'tg_argv[0]')};
    email text := tg_argv[1];
    password text := tg_argv[2];
    active text := tg_argv[3];
    everything text[] := ${asArray(sideTables)};
    before jsonb := to_jsonb(old);
    after jsonb := to_jsonb(new);
    keys text[] := array[coalesce(after, before) ->> key];
  begin
    if tg_op = 'TRUNCATE' then
      perform ambit_accounts.forget_users(everything, null);
    elsif tg_op <> 'UPDATE' then
      if tg_level = 'STATEMENT' then
        execute 'select array(select to_jsonb(r.*) ->> $1 from changed r)' into keys using key;
      end if;
      if keys <> '{}' then perform ambit_accounts.forget_users(everything, keys); end if;
    else
      if before -> key <> after -> key then
        perform ambit_accounts.forget_users(everything, keys);
        perform ambit_accounts.forget_users(everything, array[before ->> key], after ->> key);
      end if;
      if before -> active <> after -> active then
        perform ambit_accounts.forget_users(${asArray(sessionTables)}, keys);
      elsif before -> password <> after -> password then
        perform ambit_accounts.forget_users('{ambit_accounts.sign_ins}', keys);
      end if;
      if before -> email <> after -> email then
        perform ambit_accounts.forget_users('{ambit_accounts.mailed_links}', keys);
      end if;
    end if;
    return null;
  end $$`,
  'revoke execute on function ambit_accounts.follow_users, ambit_accounts.forget_users from public',
];

interface Trigger {
  table: string;
  name: string;
}

export function attachedTriggers(tx: Database): Promise<Trigger[]> {
  return rowsOf(
    tx,
    sql`select tgrelid::regclass::text as table, tgname::text as name from pg_trigger
      where tgfoid = to_regproc('ambit_accounts.follow_users') and tgparentid = 0`,
  );
}

interface FollowedTable {
  name: string;
  /** The columns of its key and of the name by which people sign in. Null for one that it no longer has. */
  key: string | null;
  login: string | null;
}

/** The table that has the triggers. */
export async function followedTable(tx: Database): Promise<FollowedTable | undefined> {
  const [trigger] = await rowsOf<{ name: string; parameters: Buffer }>(
    tx,
    sql`select tgrelid::regclass::text as name, tgargs as parameters from pg_trigger
      where tgfoid = to_regproc('ambit_accounts.follow_users') and tgparentid = 0 limit 1`,
  );
  if (!trigger) return undefined;
  const { name, parameters } = trigger;
  const [key, email = '', , , login] = parameters.toString().split('\0');
  const [found] = await rowsOf<FollowedTable>(
    tx,
    sql`select source::text as name, ${sql.raw(currentKey('source', 'declared'))} as key,
        (select attname::text from pg_attribute where attrelid = source and attname = ${login || email}::name) as login
      from (values (${name}::text::regclass, ${key}::text)) given (source, declared)`,
  );
  return found;
}

/** By dropping their function, which Ambit's role may do even if it does not own the table. */
export async function dropTriggers(tx: Database): Promise<void> {
  if ((await attachedTriggers(tx)).length > 0)
    await tx.execute(sql`drop function ambit_accounts.follow_users cascade`);
}

/** Leaves the table alone if it has just these triggers, since changing them locks it. */
export async function attachTriggers(tx: Database, table: StoredTable): Promise<void> {
  const { key, email, password, active, login } = table.columns;
  const each = (rows: string): string =>
    table.partitioned ? 'for each row' : `referencing ${rows} table as changed`;
  const names = [key, email, password, active, login].map((name) => name ?? '');
  const call: SQL = sql`ambit_accounts.follow_users(${sql.join(
    names.map((name) => sql`${name}`),
    sql`, `,
  )})`;
  const hash = createHash('sha1').update(JSON.stringify(names)).digest('hex').slice(0, 10);
  const wanted = Object.entries({
    insert: each('new'),
    delete: each('old'),
    update: 'for each row',
    truncate: '',
  }).map(([event, how]) => ({ event, how, name: `ambit_accounts_${event}_${hash}` }));
  const attached = await attachedTriggers(tx);
  if (wanted.every(({ name }) => attached.some((other) => other.name === name && other.table === table.name)))
    return;
  await dropTriggers(tx);
  for (const definition of functionDefinitions) await tx.execute(sql.raw(definition));
  for (const { event, how, name } of wanted) {
    const definition = sql.raw(`create trigger ${name} after ${event} on ${table.name} ${how}`);
    await tx.execute(sql`${definition} execute function ${call}`.inlineParams());
  }
}
