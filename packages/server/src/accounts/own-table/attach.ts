import type { Database } from '@ambit/permissions';
import { type SQL, sql } from 'drizzle-orm';
import { SetupError } from '../../database/index.ts';
import { users, viewings } from '../../schema/index.ts';
import type { UsersConfig } from '../../services/index.ts';
import { checkUsersConfig, keyTypeOf } from './columns.ts';
import { holdKeysOfType, holdReadyMadeKeys, namesUsers, storedKeyType } from './key-columns.ts';
import { isKeyInPosition, recordKeyPosition } from './key-position.ts';
import { credentialTables, sideTables, tableDefinitions } from './side-tables.ts';
import { readStoredTable, rowsOf } from './stored-table.ts';
import {
  attachedTriggers,
  attachTriggers,
  dropTriggers,
  followedTable,
  functionDefinitions,
} from './triggers.ts';

interface Recorded {
  name: string;
  key: string;
  /** Whether that table still has that column. */
  exists: boolean;
}

/**
 * Ties Ambit's tables to the users table that the config names. Run it after the migrations and before
 * the library's, which would drop the grants of everyone whom a wrong table lacks.
 */
export function attachUsers(db: Database, config: UsersConfig | undefined): Promise<void> {
  return db.transaction(async (tx) => {
    const recorded = await recordedTable(tx);
    if (config) return attach(tx, config, recorded);
    if (!recorded) return;
    await assertMayLeave(tx, recorded);
    await dropTriggers(tx);
    await holdReadyMadeKeys(tx);
  });
}

/**
 * Takes the triggers off, and notes whose credentials these are, so that the next start can tell a reused key.
 * It goes by what the triggers say of the table, and so needs no config.
 */
export function detachUsers(db: Database): Promise<void> {
  return db.transaction(async (tx) => {
    const followed = await followedTable(tx);
    await dropTriggers(tx);
    if (!followed?.key || !followed.login) return;
    const [table, key] = [sql.raw(followed.name), sql.identifier(followed.key)];
    const login = sql`coalesce(person.${sql.identifier(followed.login)}::text, '')`;
    const holders = credentialTables.map((each) => `select user_id::text from ${each}`).join(' union ');
    await tx.execute(sql`update ambit_accounts.users_table set logins = (
      select jsonb_object_agg(person.${key}, ${login}) from ${table} person
      where person.${key}::text in (${sql.raw(holders)}))`);
  });
}

async function attach(tx: Database, config: UsersConfig, recorded: Recorded | undefined): Promise<void> {
  checkUsersConfig(config);
  const table = await readStoredTable(tx, config);
  const type = keyTypeOf(config.key);
  const wasFollowed = (await attachedTriggers(tx)).some((trigger) => trigger.table === table.name);
  for (const definition of tableDefinitions) await tx.execute(sql.raw(definition));
  const isInPosition = await isKeyInPosition(tx, table);
  const isRenamed = wasFollowed && !recorded?.exists && isInPosition === true;
  const isRecorded =
    recorded?.name === table.fullName && recorded.key === table.columns.key && isInPosition !== false;
  const isSame = (isRecorded || isRenamed) && (await storedKeyType(tx)) === type;

  if (!isSame && recorded) await assertMayLeave(tx, recorded);
  if (!recorded && (await tx.$count(users)) + (await tx.$count(viewings)) > 0) {
    throw new SetupError(
      `This database has accounts in Ambit's ready-made table, and ${table.name} would take over their grants. Remove "users" from the config, or give those accounts up with: delete from ambit_accounts.users; delete from ambit_accounts.viewings;`,
    );
  }
  for (const definition of functionDefinitions) await tx.execute(sql.raw(definition));
  if (!isSame) await holdKeysOfType(tx, type);
  await attachTriggers(tx, table);
  if (!wasFollowed) await forgetChangedUsers(tx, config);
  await tx.execute(sql`delete from ambit_accounts.users_table`);
  await tx.execute(
    sql`insert into ambit_accounts.users_table values (${table.fullName}, ${table.columns.key})`,
  );
  await recordKeyPosition(tx, table);
}

/** While there were no triggers, anyone may have been deleted, and their key given to someone else. */
async function forgetChangedUsers(tx: Database, config: UsersConfig): Promise<void> {
  const { table, key } = config;
  const isSamePerson = sql`${loginOf(config)} = (select logins from ambit_accounts.users_table) ->> ${key}::text`;
  for (const side of sideTables) {
    await tx.execute(sql`delete from ${sql.raw(side)} side where user_id is not null and not exists (
      select from ${table} where ${key} = side.user_id and ${credentialTables.includes(side) ? isSamePerson : sql`true`})`);
  }
}

function loginOf({ username, email }: UsersConfig): SQL {
  return sql`coalesce(${username ?? email}::text, '')`;
}

async function recordedTable(tx: Database): Promise<Recorded | undefined> {
  const [own] = await rowsOf<{ present: boolean }>(
    tx,
    sql`select to_regclass('ambit_accounts.users_table') is not null as present`,
  );
  if (!own?.present) return undefined;
  const [recorded] = await rowsOf<Recorded>(
    tx,
    sql`select name, key, exists (select from pg_attribute where attrelid = to_regclass(name) and attname = key) as exists
      from ambit_accounts.users_table`,
  );
  return recorded;
}

async function assertMayLeave(tx: Database, { name, key }: Recorded): Promise<void> {
  if (!(await namesUsers(tx))) return;
  throw new SetupError(
    `This database's grants, tokens and history name the users of ${name}, by its ${key}, and the config now gives another table, key or type of key, or another column has taken that name. Put it back as it was. docs/own-users.md says how to go on if everyone has kept their key, and how to start over.`,
  );
}
