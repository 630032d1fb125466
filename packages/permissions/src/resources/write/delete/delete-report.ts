import { sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { type Session, sessionOf } from '../../../engine/index.ts';
import {
  type Cause,
  type GrantChange,
  type GrantRow,
  grantJson,
  imageColumns,
  type RowChange,
  tablesOfRules,
  watchesDeletes,
} from '../../../escalation/index.ts';
import { columnName, queryRows } from '../../../schema/index.ts';
import { sqlText } from '../../../sql/index.ts';
import { bounds } from '../../bounds.ts';
import { ruleInputs } from '../../model/needs.ts';
import { inTurn } from '../../read/combine.ts';
import { Query } from '../../read/query.ts';
import { type Cascade, childrenOf, type KeyInto, type Locations, tooManyRows } from '../cascade/cascade.ts';
import type { CanonicalName } from '../cascade/foreign-keys.ts';
import { imagesAt, type Noted, noteRewritten } from '../cascade/rewritten-rows.ts';
import { causeOfCascade, causeOfClearing } from '../causes.ts';
import type { Unit } from '../unit.ts';

// The escalation gate judges a delete once it is done, so what the delete will take or clear is noted beforehand.

/** What the rules can know of a delete. */
export interface Watched {
  cascade: Cascade;
  deleted: { table: PgTable; locations: Locations }[];
  clearing: { table: PgTable; key: KeyInto; columns: PgColumn[] }[];
}

/** Undefined if nobody could gain by the delete, which is the usual case. */
export function watchedIn(
  { access }: Pick<Unit, 'access'>,
  cascade: Cascade,
  canonicalName: CanonicalName,
): Watched | undefined {
  const session = sessionOf(access);
  const tables = tablesOfRules(session.settings);
  const deleted = tables.flatMap((table) => {
    const locations = cascade.deleted.get(canonicalName(table));
    return locations ? { table, locations } : [];
  });
  const clearing = tables.flatMap((table) =>
    cascade.others.flatMap((key) => {
      if (key.onDelete !== 'clear' || key.table !== canonicalName(table)) return [];
      const columns = [...ruleInputs(access).all].filter(
        (column) =>
          column.table === table && key.columns.some(([own]) => own === columnName(session.db, column)),
      );
      return columns.length > 0 ? { table, key, columns } : [];
    }),
  );
  const isWatched = clearing.length > 0 || deleted.some(({ table }) => watchesDeletes(session, table));
  return isWatched ? { cascade, deleted, clearing } : undefined;
}

export interface Report {
  rows: RowChange[];
  grants: GrantChange[];
}

/**
 * Notes the rows as they are. The function that it returns, called after the delete, says what became of them.
 * A row that was asked for is left out if `causeOfRoot` gives it no cause.
 */
export async function noteBeforeDelete(
  unit: Unit,
  watched: Watched,
  causeOfRoot: (key: string) => Cause | undefined,
): Promise<() => Promise<Report>> {
  const session = sessionOf(unit.access);
  const noted = await inTurn(watched.deleted, async ({ table, locations }) =>
    (await imagesAt(unit, table, locations)).map((each) => ({ ...each, table })),
  );
  const gone = noted.flat().flatMap(({ table, location, requestedId, image }): RowChange[] => {
    const cause = watched.cascade.roots.has(location) ? causeOfRoot(requestedId) : causeOfCascade;
    if (!cause) return [];
    const causes = new Map(imageColumns(session.settings, table).map((column) => [column, cause]));
    return [{ table, before: image, after: null, causes, requestedId }];
  });
  const grants = await grantsOf(session, noted.flat());
  const tables = new Set(watched.clearing.map(({ table }) => table));
  const cleared = await inTurn(tables, (table) => noteCleared(unit, watched, table));
  return async () => ({ rows: [...gone, ...(await inTurn(cleared, (read) => read())).flat()], grants });
}

async function noteCleared(
  unit: Unit,
  watched: Watched,
  table: PgTable,
): Promise<() => Promise<RowChange[]>> {
  const { cascade, clearing } = watched;
  const locations = new Map<string, string>();
  const columnsAt = new Map<string, PgColumn[]>();
  for (const { key, columns } of clearing.filter((each) => each.table === table)) {
    const children = await childrenOf(
      new Query(unit.access),
      key,
      cascade.deleted.get(key.into) ?? new Map(),
      { lock: true },
    );
    if (children.size > bounds.cascadeRows) throw tooManyRows();
    for (const [location, root] of children) {
      if (cascade.deleted.get(key.table)?.has(location)) continue;
      locations.set(location, root);
      columnsAt.set(location, [...(columnsAt.get(location) ?? []), ...columns]);
    }
  }
  const model = [...unit.registry.models.values()].find(({ type }) => type.table === table);
  return noteRewritten(unit, { table, locations, columnsAt }, (column, after) =>
    causeOfClearing(model, column, after),
  );
}

/** The grants on deleted rows and to them, which a trigger will remove. */
async function grantsOf({ db }: Session, deleted: readonly Noted[]): Promise<GrantChange[]> {
  const keys = deleted.flatMap(({ image }) => Object.entries(image.keys));
  const given = sql`(select each ->> 0, each ->> 1 from json_array_elements(${JSON.stringify(keys)}::text::json) each)`;
  const rows = await queryRows<{ before: GrantRow }>(
    db,
    sql`select ${sql.raw(grantJson(sqlText`ambit.grants`))} as before from ambit.grants where id in (
      select id from ambit.grants where (target_type, target_id) in ${given}
      union all select id from ambit.grants where (subject_type, subject_id) in ${given})`,
  );
  return rows.map(({ before }) => ({ before, after: null, incidental: true }));
}
