import { type SQL, sql } from 'drizzle-orm';
import type { Session } from '../../engine/index.ts';
import { type AmbitError, badField } from '../../policy/index.ts';

export interface Paging {
  cursor?: string | null | undefined;
  limit?: number | undefined;
}

export interface Page<Item> {
  rows: Item[];
  nextCursor: string | null;
}

export const PAGE_SIZE = 50;

const badCursor = (): AmbitError => badField('cursor', 'This cursor is not one that was handed out.');

/** `fetched` holds one row more than the page, if there is a next. */
export function pageOf<Row>(fetched: Row[], limit: number, cursorOf: (last: Row) => string): Page<Row> {
  const last = fetched.length > limit ? fetched[limit - 1] : undefined;
  return { rows: fetched.slice(0, limit), nextCursor: last ? cursorOf(last) : null };
}

/** For a list that runs from the newest id to the oldest. */
export function olderThan(id: SQL, cursor: Paging['cursor']): SQL | undefined {
  if (!cursor) return undefined;
  if (!/^\d{1,15}$/.test(cursor)) throw badCursor();
  return sql`${id} < ${cursor}::bigint`;
}

export interface Labelled {
  section: number;
  label: string;
  key: string;
}

/** A page of a query that selects those three columns, in that order of theirs. */
export async function pageByLabel<Row extends Labelled>(
  session: Session,
  query: SQL,
  { cursor, limit = PAGE_SIZE }: Paging,
): Promise<Page<Row>> {
  const page = sql`select * from (${query}) found where ${cursor ? after(cursor) : sql`true`}
    order by section, label, key limit ${sql.raw(String(limit + 1))}`;
  const fetched = await session.rows<Row>(page);
  // No text in Postgres can hold the separator.
  return pageOf(fetched, limit, ({ section, label, key }) =>
    Buffer.from([section, label, key].join('\0')).toString('base64url'),
  );
}

function after(cursor: string): SQL {
  const [section = '', label, key] = Buffer.from(cursor, 'base64url').toString().split('\0');
  if (!/^\d{1,6}$/.test(section) || label === undefined || key === undefined) throw badCursor();
  return sql`(section, label, key) > (${section}::int, ${label}::text, ${key}::text)`;
}
