import { type SQL, sql } from 'drizzle-orm';
import { keyText, type Session } from '../../engine/index.ts';
import { keyPartOf, type RowType } from '../../policy/index.ts';
import { arrayText, ownName } from '../../schema/index.ts';
import type { SqlText } from '../../sql/index.ts';

/**
 * SQL for whether a stored key names a row that meets a condition. A few such rows are listed, so that an index
 * finds their records. With many, a page of records soon fills up, so each record's row is looked up as it comes.
 */
export async function namesRow(session: Session, type: RowType, key: SqlText, condition: SQL): Promise<SQL> {
  const keys = sql`select ${keyText(session.db, type)} as key from ${type.table} where ${condition}`;
  const most = 4 * session.settings.limits.values;
  const few = await session.rows<{ key: string }>(sql`${keys} limit ${sql.raw(String(most + 1))}`);
  if (few.length <= most)
    return sql`${sql.raw(key)} = any (${arrayText(few.map((row) => row.key))}::text::text[])`;

  const [column, ...more] = type.key;
  const value = column && more.length === 0 ? keyPartOf(column).fromText?.(key) : undefined;
  if (!value) return sql`${sql.raw(key)} in (${keys})`;
  // The key is read outside the table's own query, where the table's name could hide the record's alias.
  const named = sql.raw(ownName('named'));
  const row = sql`select true from ${type.table} where ${column} = ${named}.${named} and ${condition} limit 1`;
  return sql`(select (${row}) from (select ${sql.raw(value)}) ${named} (${named})) is true`;
}
