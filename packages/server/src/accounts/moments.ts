import { gt, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';

// Every deadline is set and judged by the database's clock, which all servers share.
export const now: SQL = sql`now()`;

export function fromNow(interval: string): SQL {
  return sql`now() + ${interval}::interval`;
}

export function inFuture(column: PgColumn): SQL {
  return gt(column, now);
}
