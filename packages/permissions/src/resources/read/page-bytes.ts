import { type SQL, sql } from 'drizzle-orm';
import { ownName } from '../../schema/index.ts';
import { bounds } from '../bounds.ts';

/** What an object or a value adds to a size. `{},` is three bytes of JSON, and far more once it is parsed. */
const valueBytes = 16;
/** A page of shorter rows cannot hold many values, so theirs are not counted. */
const shortRowBytes = 2048;

/** Every value follows a comma or an opening bracket. Those within text count too, which errs on the safe side. */
const weight = `octet_length(cells) + case when octet_length(cells) between ${shortRowBytes} and ${bounds.includedBytes}
  then ${valueBytes} * (octet_length(cells) - octet_length(replace(replace(replace(cells, ',', ''), '[', ''), '{', '')))
  else 0 end`;

/**
 * Keeps the first rows of a query that fit in a page, and adds a JSON null if it left any out. The query
 * has one text column, `cells`, which must hold nothing hidden: its size decides where the page ends.
 * A row of more than `rowBytes` comes as an empty array.
 *
 * Postgres fills `built` only as far as it is read, so it stops just after the first row that does not fit.
 */
export function withinPageBytes(query: SQL, rowBytes?: number): SQL {
  const cells = rowBytes ? `case when ${weight} > ${rowBytes} then '[]' else cells end` : 'cells';
  const built = ownName('built');
  return sql`with ${sql.raw(built)} as materialized (${query}), ${sql.raw(`
    cut as (
      select kept from (
        select row_number() over so_far - 1 as kept, sum(bytes) over so_far as total
        from (select ${weight} as bytes from ${built} offset 0) sizes
        window so_far as (rows unbounded preceding)
      ) totals where kept > 0 and total > ${bounds.pageBytes} limit 1
    )
    (select ${cells} as cells from ${built} limit (select kept from cut))
    union all select 'null' from cut`)}`;
}

/** About the same measure, for what has been fetched already. */
export function pageBytesOf(value: unknown): number {
  if (typeof value === 'string') return valueBytes + Buffer.byteLength(value);
  if (typeof value !== 'object' || value === null) return valueBytes;
  const members = Array.isArray(value) ? value : Object.entries(value).flat();
  return members.reduce((bytes: number, member) => bytes + pageBytesOf(member), 2 * valueBytes);
}
