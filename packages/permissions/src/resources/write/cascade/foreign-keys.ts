import { sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { AmbitError } from '../../../policy/index.ts';
import { arrayText, type Database, queryRows, tableName } from '../../../schema/index.ts';

/** A foreign key, as the database has it: Drizzle's schema may not know of every table. */
export interface IncomingKey {
  /** The table that holds it, quoted and with its schema. */
  table: string;
  onDelete: 'cascade' | 'refuse' | 'clear';
  /** Whether its rows change when the columns that it refers to do. */
  followsUpdates: boolean;
  deferred: boolean;
  /** Its columns, each with the one that it refers to. */
  columns: [own: string, referenced: string][];
}

/**
 * Postgres carries a write along these keys without regard to row security. Where that may hide rows from
 * Ambit, nobody could be asked whether those may go, so this refuses.
 */
export async function keysInto(
  db: Database,
  table: string,
  write: 'delete' | 'update' = 'delete',
): Promise<IncomingKey[]> {
  const rows = await queryRows<{ key: string; filtered: boolean }>(
    db,
    sql`select json_build_object(
        'table', conrelid::regclass::text,
        'onDelete', case when confdeltype = 'c' then 'cascade' when confdeltype in ('a', 'r') then 'refuse' else 'clear' end,
        'followsUpdates', confupdtype not in ('a', 'r'),
        'deferred', condeferred,
        'columns', (
          select json_agg(json_build_array(own.attname, referenced.attname))
          from unnest(conkey, confkey) pair (own, referenced)
          join pg_attribute own on (own.attrelid, own.attnum) = (conrelid, pair.own)
          join pg_attribute referenced on (referenced.attrelid, referenced.attnum) = (confrelid, pair.referenced)
        ))::text as key,
        ${sql.raw(write === 'delete' ? 'confdeltype' : 'confupdtype')} not in ('a', 'r') and row_security_active(conrelid) as filtered
      from pg_constraint where contype = 'f' and confrelid = ${table}::text::regclass and conparentid = 0
      order by conrelid::regclass::text, conname`,
  );
  if (rows.some(({ filtered }) => filtered)) {
    throw new AmbitError(
      'PRECONDITION_FAILED',
      "This could delete or change rows that the database's row security hides from Ambit. Its database role needs BYPASSRLS.",
    );
  }
  return rows.map(({ key }): IncomingKey => JSON.parse(key));
}

/** A table's canonical name in Postgres, which is how `keysInto` gives it. */
export type CanonicalName = (table: PgTable) => string;

export async function canonicalNames(db: Database, tables: readonly PgTable[]): Promise<CanonicalName> {
  const asked = [...new Set(tables.map(tableName))];
  const rows = await queryRows<{ given: string; canonical: string }>(
    db,
    sql`select given, to_regclass(given)::text as canonical from unnest(${arrayText(asked)}::text::text[]) given`,
  );
  const names = new Map(rows.map(({ given, canonical }) => [given, canonical]));
  return (table) => names.get(tableName(table)) ?? '';
}
