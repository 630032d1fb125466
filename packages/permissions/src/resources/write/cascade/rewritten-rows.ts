import { getTableName, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { sessionOf } from '../../../engine/index.ts';
import { type Cause, type Image, type RowChange, selectImage } from '../../../escalation/index.ts';
import { AmbitError } from '../../../policy/index.ts';
import { arrayText } from '../../../schema/index.ts';
import { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import type { Unit } from '../unit.ts';
import { isAmong, type Locations, selectLocation } from './cascade.ts';

export interface Noted {
  location: string;
  requestedId: string;
  image: Image;
}

/** Rows of one table that foreign keys are about to change, with the columns that they will set in each. */
export interface Rewritten {
  table: PgTable;
  locations: Locations;
  columnsAt: ReadonlyMap<string, readonly PgColumn[]>;
}

/** Notes the rows as they are. The function that it returns, called after the write, says what became of them. */
export async function noteRewritten(
  unit: Unit,
  { table, locations, columnsAt }: Rewritten,
  causeOf: (column: PgColumn, after: Image) => Cause,
): Promise<() => Promise<RowChange[]>> {
  const noted = await imagesAt(unit, table, locations);
  return async () => {
    const moved = await locationsNow(unit, noted);
    const now = new Map(
      (await imagesAt(unit, table, moved)).map(({ requestedId: was, image }) => [was, image]),
    );
    return noted.map(({ location, requestedId, image }) => {
      const after = now.get(location);
      if (!after) throw lostTrack(table);
      const causes = new Map(
        (columnsAt.get(location) ?? []).map((column) => [column, causeOf(column, after)]),
      );
      return { table, before: image, after, causes, requestedId };
    });
  };
}

export async function imagesAt({ access }: Unit, table: PgTable, locations: Locations): Promise<Noted[]> {
  if (locations.size === 0) return [];
  const [query, selection] = [new Query(access), new Selection()];
  const use = query.table(table);
  const location = selectLocation(selection, use.name);
  const image = selection.add<Image>(selectImage(sessionOf(access), table, use.name));
  const rows = await query.rows(selection, sql`from ${use.from} where ${isAmong(use.name, locations)}`);
  return rows.map((cells) => ({
    location: location(cells),
    requestedId: locations.get(location(cells)) ?? '',
    image: image(cells),
  }));
}

/**
 * Where the rows are stored now, each with where it was. A join row may have no key, and a key may be what changed,
 * so this follows Postgres's own chain of a row's versions.
 */
async function locationsNow({ access }: Unit, noted: readonly Noted[]): Promise<Locations> {
  if (noted.length === 0) return new Map();
  const [query, selection] = [new Query(access), new Selection()];
  const given = query.alias();
  const [table, tuple] = [1, 2].map((part) => sql`split_part(${given}.place, ' ', ${sql.raw(String(part))})`);
  const was = selection.plain<string>(sql`${given}.place`);
  const is = selection.plain<string>(
    sql`${table} || ' ' || pg_catalog.currtid2(${table}::oid::regclass::text, ${tuple}::tid)::text`,
  );
  const locations = arrayText(noted.map(({ location }) => location));
  const rows = await query.rows(selection, sql`from unnest(${locations}::text::text[]) ${given} (place)`);
  return new Map(rows.map((cells) => [is(cells), was(cells)]));
}

function lostTrack(table: PgTable): AmbitError {
  return new AmbitError(
    'FORBIDDEN',
    `This would move rows of ${getTableName(table)} to another partition, or have a trigger delete them, which only a superuser may do.`,
  );
}
