import type { Resource } from '@ambit/permissions';
import { getTableColumns, getTableUniqueName, is } from 'drizzle-orm';
import { PgColumn } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { SetupError } from '../../database/index.ts';
import type { Flag, UsersConfig } from '../../services/index.ts';
import type { Settings } from '../../settings/index.ts';
import { emailIn } from '../emails.ts';
import { nameColumns, propertyOf } from './columns.ts';

type Fields = NonNullable<Resource['declaration']['config']['fields']>;

/** Only what the config names: another app's users table is full of secrets, such as reset tokens. */
export function userFields(settings: Settings, config: UsersConfig): Fields {
  const field = (column: Flag | undefined, options: Fields[string]): Fields =>
    is(column, PgColumn) ? { [propertyOf(column)]: options } : {};
  const address = emailIn(settings.emailDomains);
  // Where people sign in by name, as in Django, an address is optional.
  const emailOrBlank = config.username ? address.or(z.literal('')) : address;
  const further = Object.entries(config.fields ?? {}).map(([name, options]) => [
    name,
    options && { read: 'seeDetails', write: 'administer', ...options },
  ]);
  return Object.assign(
    Object.fromEntries(Object.keys(getTableColumns(config.table)).map((name) => [name, false])),
    ...nameColumns(config).map((column) => field(column, { write: 'manage' })),
    field(config.username, { write: 'administer' }),
    field(config.email, { validate: emailOrBlank, write: 'administer' }),
    field(config.active, { write: 'manage' }),
    field(config.staff, { write: 'administer' }),
    field(config.superuser, { read: 'seeDetails', write: 'administer' }),
    field(config.service, { write: false }),
    field(config.key, {}),
    Object.fromEntries(further),
  );
}

/** Refuses a second resource on the users table that has the password column as a field. */
export function assertHidesPasswords({ table, password }: UsersConfig, resources: readonly Resource[]): void {
  for (const { name, declaration } of resources) {
    if (!password || getTableUniqueName(declaration.type.table) !== getTableUniqueName(table)) continue;
    const field = [...declaration.fields.values()].find(({ column }) => column.name === password.name);
    if (field)
      throw new SetupError(
        `${name}: ${field.name} holds the passwords. Leave it out, with fields: { ${field.name}: false }.`,
      );
  }
}
