import { type SQL, sql } from 'drizzle-orm';
import { type HasKey, keyOfId, type RowId } from '../policy/index.ts';
import { type Database, encodeKey, keyInArray, keyIs } from '../schema/index.ts';
import { FALSE, type SqlText } from '../sql/index.ts';
import { Statement } from './compile/statement.ts';

/** SQL for "these values are the key of one of `ids`". An id that no row could have matches nothing. */
export function isOneOfIds(
  statement: Statement,
  type: HasKey,
  values: readonly SqlText[],
  ids: readonly RowId[],
): SqlText {
  const keys = ids.flatMap((id) => keyOfId(type, id) ?? []);
  const [only, ...more] = keys;
  if (only === undefined) return FALSE;
  return more.length === 0
    ? keyIs(type, values, statement.text(only))
    : keyInArray(type, values, statement.array(keys));
}

/** For a Drizzle query: the row has one of these ids. */
export function hasId(db: Database, type: HasKey, ids: readonly RowId[], as?: object): SQL<boolean> {
  const statement = new Statement(db);
  return statement.condition(isOneOfIds(statement, type, type.key.map(statement.outerRow(as)), ids));
}

/** For a Drizzle query: the row's canonical key. */
export function keyText(db: Database, type: HasKey, as?: object): SQL<string> {
  const statement = new Statement(db);
  return sql<string>`(${statement.toSql(encodeKey(type, type.key.map(statement.outerRow(as))))})`;
}
