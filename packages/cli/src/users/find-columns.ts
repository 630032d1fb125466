import { SetupError } from '@ambit/server/database';
import { type Column, displayName, isText, keyOf, type Relation, wordsOf } from '../introspect/index.ts';

/** One thing that an active account's row says. */
export interface ActivityTest {
  column: string;
  /** SQL that follows the column. Without it, the column is a boolean that must be true. */
  test?: string;
}

/** The names of a table's columns, by what they say of a user. */
export interface UserColumns
  extends Record<'email' | 'username' | 'staff' | 'superuser' | 'password', string | undefined> {
  key: string;
  name: string[];
  active: ActivityTest[];
}

const closed = '(deleted|discarded|disabled|deactivated|suspended|banned|blocked|locked|archived)';

const isBoolean = ({ type }: Column): boolean => type.name === 'bool' && type.dimensions === 0;
const isMoment = ({ type }: Column): boolean => /^(timestamp|date)/.test(type.name);
const holdsText = ({ type }: Column): boolean => isText(type);
export const plainName = ({ name }: Column): string => wordsOf(name).join('');

/** Goes by the names that Django, Devise, Laravel, Prisma's examples and the like give their columns. */
export function findUserColumns(relation: Relation): UserColumns {
  const all = (pattern: string, fits: (column: Column) => boolean): Column[] =>
    relation.columns.filter((column) => fits(column) && new RegExp(`^(${pattern})$`).test(plainName(column)));
  const first = (fits: (column: Column) => boolean, ...patterns: string[]): string | undefined =>
    patterns.flatMap((pattern) => all(pattern, fits))[0]?.name;
  const testing = (columns: Column[], test: string): ActivityTest[] =>
    columns.map(({ name }) => ({ column: name, test }));

  const key = userKeyOf(relation);
  const email = first(holdsText, 'email', '(user|primary|work)?e?mail(address)?');
  const username = first(holdsText, 'username', '(user)?login(name)?', 'handle');
  if (!email && !username) {
    throw new SetupError(
      `${displayName(relation)} has no column called email, username or the like. If it holds your users, run init without --users, and write "users" in the config by hand.`,
    );
  }
  const fullName = first(holdsText, 'fullname', 'displayname');
  const nameParts = [
    first(holdsText, 'firstname|givenname'),
    first(holdsText, 'lastname|familyname|surname'),
  ];
  const names = fullName ? [fullName] : [nameParts[0] ?? first(holdsText, 'name'), nameParts[1]];
  const password = first(holdsText, '(encrypted|hashed)password|password(hash|digest)', 'password|passwd');
  const isDevise = password === 'encrypted_password';

  return {
    key,
    email,
    username,
    name: names.filter((name) => name !== undefined),
    active: [
      ...all('(is)?(active|enabled)', isBoolean).map(({ name }) => ({ column: name })),
      ...testing(all(`(is)?${closed}`, isBoolean), 'is not true'),
      ...testing(all(`${closed}(at|on)`, isMoment), 'is null'),
      ...testing(isDevise ? all('confirmedat', isMoment) : [], 'is not null'),
      ...all('status|state', () => true).flatMap(({ name, type }) => {
        const value = type.enumValues?.find((each) => /^active$/i.test(each));
        return value ? { column: name, test: `= '${value}'` } : [];
      }),
    ],
    staff: first(isBoolean, '(is)?staff'),
    superuser: first(isBoolean, '(is)?super(user|admin)', '(is)?admin'),
    password,
  };
}

function userKeyOf(relation: Relation): string {
  const name = displayName(relation);
  if (relation.kind !== 'table')
    throw new SetupError(`${name} is a ${relation.kind}. Name the table that holds your users.`);
  if (!relation.readable) throw new SetupError(`This database user may not read ${name}.`);
  const [only, ...more] = keyOf(relation) ?? [];
  const key = relation.columns.find((column) => column.name === only);
  if (!key || more.length > 0)
    throw new SetupError(`${name} needs a primary key of one column, by which grants can name a user.`);
  if (key.type.dimensions > 0 || !/^(int[248]|uuid|text|varchar|bpchar)$/.test(key.type.name))
    throw new SetupError(
      `The key of ${name} is ${key.type.sql}. A user's key must be an integer, a uuid or text.`,
    );
  return key.name;
}
