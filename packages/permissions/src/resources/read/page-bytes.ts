import { type SQL, sql } from 'drizzle-orm';
import { bounds } from '../bounds.ts';

/**
 * Keeps the first rows of a query that fit in a page, and adds a JSON null if it left any out. The query
 * has one text column, `cells`, which must hold nothing hidden: its size decides where the page ends.
 * A row of more than `rowBytes` comes as an empty array.
 *
 * Postgres fills `built` only as far as it is read, so it stops just after the first row that does not fit.
 */
export function withinPageBytes(query: SQL, rowBytes?: number): SQL {
  const cells = rowBytes ? `case when octet_length(cells) > ${rowBytes} then '[]' else cells end` : 'cells';
  return sql`with built as materialized (${query}), ${sql.raw(`
    cut as (
      select kept from (
        select row_number() over so_far - 1 as kept, sum(bytes) over so_far as total
        from (select octet_length(cells) as bytes from built offset 0) sizes
        window so_far as (rows unbounded preceding)
      ) totals where kept > 0 and total > ${bounds.pageBytes} limit 1
    )
    (select ${cells} as cells from built limit (select kept from cut))
    union all select 'null' from cut`)}`;
}
