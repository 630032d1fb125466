import { type Declaration, Imports, objectOf, propertyOf, template } from '../introspect/index.ts';
import type { UserColumns } from './find-columns.ts';

/** `specifier` is what the file imports the table from. */
export function usersSource(found: UserColumns, table: Declaration, specifier: string): string {
  const imports = new Imports();
  const variable = imports.use(specifier, table.variable);
  const column = (name: string | undefined): string | undefined =>
    name && `${variable}.${propertyOf(table, name)}`;

  const [only, ...moreTests] = found.active;
  const condition = (): string => {
    const tests = found.active.map(
      ({ column: name, test }) => `\${${column(name)}}${test ? ` ${template(test).slice(1, -1)}` : ''}`,
    );
    return `${imports.use('drizzle-orm', 'sql')}\`${tests.join(' and ')}\``;
  };
  const config = objectOf(
    {
      table: variable,
      key: column(found.key),
      email: column(found.email),
      username: column(found.username),
      name: found.name.length > 1 ? `[${found.name.map(column)}]` : column(found.name[0]),
      active: only && (only.test || moreTests.length > 0 ? condition() : column(only.column)),
      staff: column(found.staff),
      superuser: column(found.superuser),
      password: column(found.password),
    },
    true,
  );
  const body = `
    // Who Ambit's users are. It adds no column to this table, and shows only those that are named here.
    export const users = ${config} satisfies ${imports.use('@ambit/server', 'type UsersConfig')};

    // For rules and grants that name a user or a group.
    export const { user, group } = ${imports.use('@ambit/server', 'accountTypes')}(users);`;
  return `${imports}\n${body}\n`;
}
