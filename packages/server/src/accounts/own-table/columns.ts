import { getTableColumns, getTableName, is } from 'drizzle-orm';
import { PgColumn } from 'drizzle-orm/pg-core';
import { SetupError } from '../../database/index.ts';
import type { UsersConfig } from '../../services/index.ts';

/** Integers of every width are held as bigint, so that the other app can widen its key at any time. */
export type KeyType = 'bigint' | 'uuid' | 'text';

const keyTypes: [RegExp, KeyType][] = [
  [/^(smallint|integer|bigint|(small|big)?serial)$/, 'bigint'],
  [/^uuid$/, 'uuid'],
  [/^(text|(var)?char(\(\d+\))?)$/, 'text'],
];

export function keyTypeOf(key: PgColumn): KeyType {
  const found = keyTypes.find(([pattern]) => pattern.test(key.getSQLType()));
  if (found) return found[1];
  throw new SetupError(`users.key: ${key.name} is ${key.getSQLType()}. Use an integer, uuid or text column.`);
}

/** The name under which a column appears in its Drizzle table and in that table's rows. */
export function propertyOf(column: PgColumn): string {
  const found = Object.entries(getTableColumns(column.table)).find(([, each]) => each === column);
  return found?.[0] ?? column.name;
}

export function nameColumns({ name = [] }: UsersConfig): PgColumn[] {
  return [name].flat();
}

const options = [
  'table',
  'key',
  'email',
  'username',
  'name',
  'active',
  'staff',
  'superuser',
  'service',
  'password',
  'fields',
];

export function checkUsersConfig(config: UsersConfig): void {
  const { table, key, email, username, password, fields = {} } = config;
  for (const [option, value] of Object.entries(config)) {
    const refuse = (problem: string): never => {
      throw new SetupError(`users.${option}: ${problem}`);
    };
    // Ignoring a misspelt `active`, or a column that does not exist, would let closed accounts in.
    if (!options.includes(option)) refuse(`there is no such option. These exist: ${options.join(', ')}.`);
    if (value === undefined)
      refuse('this is undefined. Name a column of the table, or leave the option out.');
    for (const column of [value].flat().filter((each) => is(each, PgColumn))) {
      if (column.table !== table) refuse(`${column.name} is not a column of ${getTableName(table)}.`);
      if (column === password && option !== 'password') refuse('this would show the password column.');
      if (['active', 'staff', 'superuser', 'service'].includes(option) && column.dataType !== 'boolean')
        refuse(`${column.name} is not boolean. Give a condition instead, such as eq(column, 'admin').`);
    }
  }
  keyTypeOf(key);
  if (!email && !username)
    throw new SetupError('users: give "email" or "username", so that people can be told apart.');
  if (password && fields[propertyOf(password)])
    throw new SetupError(`users.fields: ${propertyOf(password)} holds the passwords, and cannot be a field.`);
}

/** Whether a row that Ambit made would be a whole account to the other app too. */
export function canCreateRows(config: UsersConfig): boolean {
  const { table, email, password } = config;
  const names = nameColumns(config);
  const filled = [email, ...(names.length === 1 ? names : [])];
  const isNeeded = (column: PgColumn): boolean => column.notNull && !column.hasDefault && !column.generated;
  return (
    email !== undefined &&
    !password &&
    Object.values(getTableColumns(table)).every((column) => !isNeeded(column) || filled.includes(column))
  );
}
