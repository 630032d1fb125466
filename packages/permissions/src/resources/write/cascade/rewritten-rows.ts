import { getTableName, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { sessionOf } from '../../../engine/access.ts';
import { type Cause, type Image, type RowChange, selectImage } from '../../../escalation/index.ts';
import { AmbitError } from '../../../policy/errors.ts';
import { arrayText } from '../../../schema/key-sql.ts';
import { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import type { Unit } from '../unit.ts';
import { isAmong, type Places, selectPlace } from './cascade.ts';

export interface Noted {
  place: string;
  asked: string;
  image: Image;
}

/** Rows of one table that foreign keys are about to change, with the columns that they will set in each. */
export interface Rewritten {
  table: PgTable;
  places: Places;
  columnsAt: ReadonlyMap<string, readonly PgColumn[]>;
}

/** Notes the rows as they are. The function that it returns, called after the write, says what became of them. */
export async function noteRewritten(
  unit: Unit,
  { table, places, columnsAt }: Rewritten,
  causeOf: (column: PgColumn, after: Image) => Cause,
): Promise<() => Promise<RowChange[]>> {
  const noted = await imagesAt(unit, table, places);
  return async () => {
    const moved = await placesNow(unit, noted);
    const now = new Map((await imagesAt(unit, table, moved)).map(({ asked: was, image }) => [was, image]));
    return noted.map(({ place, asked, image }) => {
      const after = now.get(place);
      if (!after) throw lostTrack(table);
      const causes = new Map((columnsAt.get(place) ?? []).map((column) => [column, causeOf(column, after)]));
      return { table, before: image, after, causes, asked };
    });
  };
}

export async function imagesAt({ access }: Unit, table: PgTable, places: Places): Promise<Noted[]> {
  if (places.size === 0) return [];
  const [query, selection] = [new Query(access), new Selection()];
  const use = query.table(table);
  const place = selectPlace(selection, use.name);
  const image = selection.add<Image>(selectImage(sessionOf(access), table, use.name));
  const rows = await query.rows(selection, sql`from ${use.from} where ${isAmong(use.name, places)}`);
  return rows.map((cells) => ({
    place: place(cells),
    asked: places.get(place(cells)) ?? '',
    image: image(cells),
  }));
}

/**
 * Where the rows are stored now, each with where it was. A join row may have no key, and a key may be what changed,
 * so this follows Postgres's own chain of a row's versions.
 */
async function placesNow({ access }: Unit, noted: readonly Noted[]): Promise<Places> {
  if (noted.length === 0) return new Map();
  const [query, selection] = [new Query(access), new Selection()];
  const given = query.alias();
  const [table, tuple] = [1, 2].map((part) => sql`split_part(${given}.place, ' ', ${sql.raw(String(part))})`);
  const was = selection.plain<string>(sql`${given}.place`);
  const is = selection.plain<string>(
    sql`${table} || ' ' || pg_catalog.currtid2(${table}::oid::regclass::text, ${tuple}::tid)::text`,
  );
  const places = arrayText(noted.map(({ place }) => place));
  const rows = await query.rows(selection, sql`from unnest(${places}::text::text[]) ${given} (place)`);
  return new Map(rows.map((cells) => [is(cells), was(cells)]));
}

function lostTrack(table: PgTable): AmbitError {
  return new AmbitError(
    'FORBIDDEN',
    `This would move rows of ${getTableName(table)} to another partition, or have a trigger delete them, which only a superuser may do.`,
  );
}
