import type { Database } from '@ambit/permissions';
import { sql } from 'drizzle-orm';
import type { KeyType } from './columns.ts';
import { keyColumns, sideTables } from './side-tables.ts';
import { rowsOf } from './stored-table.ts';

const foreignKeyOf = (table: string): string => `${table.replace(/^.*\./, '')}_user_id_users_id_fk`;

async function run(tx: Database, statements: string[]): Promise<void> {
  for (const statement of statements) await tx.execute(sql.raw(statement));
}

function retyping(type: KeyType | 'integer'): string[] {
  return keyColumns.map(
    ([table, column]) => `alter table ${table} alter ${column} type ${type} using ${column}::text::${type}`,
  );
}

export async function storedKeyType(tx: Database): Promise<string | undefined> {
  const [found] = await rowsOf<{ type: string }>(
    tx,
    sql`select atttypid::regtype::text as type from pg_attribute
      where attrelid = 'ambit_accounts.tokens'::regclass and attname = 'user_id'`,
  );
  return found?.type;
}

/** Makes Ambit's tables hold keys of this type, and cuts them loose from the ready-made table. */
export function holdKeysOfType(tx: Database, type: KeyType): Promise<void> {
  const loosening = sideTables.map(
    (table) => `alter table ${table} drop constraint if exists ${foreignKeyOf(table)}`,
  );
  return run(tx, [...loosening, ...retyping(type)]);
}

/** Puts them back as the migrations left them. */
export function holdReadyMadeKeys(tx: Database): Promise<void> {
  const tying = sideTables.map(
    (table) => `alter table ${table} add constraint ${foreignKeyOf(table)}
      foreign key (user_id) references ambit_accounts.users on delete cascade`,
  );
  return run(tx, [
    ...retyping('integer'),
    ...tying,
    'drop table ambit_accounts.user_flags, ambit_accounts.users_table',
    'drop table if exists ambit_accounts.key_position',
  ]);
}

/** Whether anything stored names a user, and would name someone else if the users table were another. */
export async function namesUsers(tx: Database): Promise<boolean> {
  const queries = keyColumns.map(([table, column]) => `select from ${table} where ${column} is not null`);
  const [library] = await rowsOf<{ present: boolean }>(
    tx,
    sql`select to_regclass('ambit.row_changes') is not null as present`,
  );
  if (library?.present) {
    queries.push(
      `select from ambit.history where subject_type = '@user' or target_type = 'user' or initiator is not null`,
      `select from ambit.row_changes where type = 'user' or actor is not null`,
    );
  }
  return (await rowsOf(tx, sql.raw(`${queries.join(' union all ')} limit 1`))).length > 0;
}
