import { is, SQL } from 'drizzle-orm';
import { flagSql, type RequestFacts, type Term, type UserFlag, type Users } from '../policy/index.ts';
import { encodeKey, keyIs } from '../schema/index.ts';
import { exists, type SqlText, sqlText, truth } from '../sql/index.ts';
import type { Person } from './compile/context.ts';
import type { SqlRow, Statement } from './compile/statement.ts';

/** A user or a visitor, as the users table had them when the request began. */
export type UserFacts = Record<UserFlag, boolean> & {
  key: string | null;
  attributes: ReadonlyMap<Term, boolean>;
};

export const VISITOR: UserFacts = {
  key: null,
  active: true,
  superuser: false,
  staff: false,
  attributes: new Map(),
};

function flagOf(statement: Statement, users: Users, flag: UserFlag, row: SqlRow): SqlText {
  const given = users[flag];
  if (!given) return truth(flag === 'active');
  if (!is(given, SQL)) return sqlText`(${row(given)} is true)`;
  const condition = flagSql(users, flag, (column) => statement.toSql(row(column)));
  return sqlText`((${statement.embed(condition)}) is true)`;
}

/** Each row of the users table in turn. */
export function eachUser(statement: Statement, users: Users, row: SqlRow): Person & { key: string } {
  return {
    id: row(users.key),
    key: encodeKey({ key: [users.key] }, [row(users.key)]),
    column: row,
    flag: (flag) => flagOf(statement, users, flag, row),
    request: undefined,
  };
}

interface PersonOptions {
  request: RequestFacts | undefined;
  /** The statement itself reads their row again, and trusts nothing but the key. */
  live: boolean;
  /** Leaves the key open under this name. */
  placeholder: string | undefined;
  shareLink?: string | undefined;
}

export function onePerson(
  statement: Statement,
  users: Users,
  facts: UserFacts,
  { request, live, placeholder, shareLink }: PersonOptions,
): Person {
  const write = (known: string): SqlText =>
    placeholder ? sqlText`${statement.placeholder(placeholder)}::text` : statement.text(known);
  const key = facts.key === null ? null : write(facts.key);
  const { from, row } = statement.scan(users.table);
  const isTheirs = keyIs({ key: [users.key] }, [row(users.key)], key ?? sqlText`null`);
  return {
    id: placeholder ?? JSON.stringify(facts.key),
    key,
    request,
    shareLink,
    column: (column) => sqlText`(select ${row(column)} from ${from} where ${isTheirs})`,
    flag(flag) {
      if (!live || key === null || (!users[flag] && flag !== 'active')) return truth(facts[flag]);
      return exists(from, sqlText`${isTheirs} and ${flagOf(statement, users, flag, row)}`);
    },
    attributes: live ? undefined : facts.attributes,
  };
}
