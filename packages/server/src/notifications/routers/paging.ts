import { desc, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { z } from 'zod';

interface Place {
  at: Date;
  id: string;
}

export const paging = {
  cursor: z
    .string()
    .regex(/^\d{1,13} [\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/, 'This cursor is not one that was handed out.')
    .nullish(),
  /** Sent by TanStack Query's infinite queries. */
  direction: z.literal('forward').optional(),
};

export interface Batch {
  after: SQL | undefined;
  order: SQL[];
  size: number;
}

export interface Page<Row> {
  rows: Row[];
  nextCursor: string | null;
}

interface Source<Stored, Shown> {
  fetch(batch: Batch): Promise<Stored[]>;
  /** Leaves out what the caller may not see. */
  show(batch: Stored[]): Promise<Shown[]>;
}

/** Newest first. It reads on until the page is full, so what is hidden takes no place on it and is in no cursor. */
export async function visiblePage<Stored extends Place, Shown extends Place>(
  table: { at: PgColumn; id: PgColumn },
  limit: number,
  cursor: string | null | undefined,
  { fetch, show }: Source<Stored, Shown>,
): Promise<Page<Shown>> {
  const size = limit + 1;
  const rows: Shown[] = [];
  for (let from = cursor ? placeOf(cursor) : undefined; rows.length < size; ) {
    const after =
      from && sql`(${table.at}, ${table.id}) < (${from.at.toISOString()}::timestamptz, ${from.id}::uuid)`;
    const batch = await fetch({ after, order: [desc(table.at), desc(table.id)], size });
    rows.push(...(await show(batch)));
    if (batch.length < size) break;
    from = batch.at(-1);
  }
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { rows: rows.slice(0, limit), nextCursor: last ? `${last.at.getTime()} ${last.id}` : null };
}

function placeOf(cursor: string): Place {
  const [at, id = ''] = cursor.split(' ');
  return { at: new Date(Number(at)), id };
}
