import type { SQL } from 'drizzle-orm';
import { sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Access } from '../../engine/index.ts';
import { sessionOf } from '../../engine/index.ts';
import { arrayText, columnName, queryRows, tableName } from '../../schema/index.ts';
import type { Limit } from '../contract/field-config.ts';
import type { Model } from '../model/model.ts';
import { allOf, commas, inTurn } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { TableUse } from '../read/table-use.ts';
import type { Cascade } from './cascade/cascade.ts';
import { isAmong, refersTo } from './cascade/cascade.ts';
import { canonicalNames } from './cascade/foreign-keys.ts';
import { limitedTables, limitRefusal } from './limits.ts';
import type { CallSite } from './unit.ts';

/** Call it after the write. It throws if that took a group below its limit. */
export type CheckMinimums = (field?: string) => Promise<void>;

interface Group {
  id: string;
  /** The text of its value in each of the limit's `per` columns. */
  values: (string | null)[];
  size: number;
}

/**
 * Notes the groups that some rows count toward, for the limits that have a `min`. Only a group that the write made
 * smaller is held to it, so one that starts empty can be filled row by row.
 */
export async function noteMinimums(
  access: Access,
  table: PgTable,
  limits: readonly Limit[],
  isTouched: (rows: TableUse, limit: Limit) => SQL,
): Promise<CheckMinimums> {
  const least = limits.filter(({ min }) => min !== undefined);
  if (least.length === 0) return async () => {};
  const { db } = sessionOf(access);
  const rows = new TableUse(db, table, undefined);

  function groups({ per = [], where }: Limit, among: SQL): Promise<Group[]> {
    const columns = per.map((column) => rows.column(column));
    const texts = commas(columns.map((column) => sql`to_json(${column}) #>> '{}'`));
    // As for a `max`, a group with a NULL in it is no group.
    const counted = allOf(among, where, ...columns.map((column) => sql`${column} is not null`));
    return queryRows(
      db,
      sql`select id::text, to_json(min(texts)) as values, count(*)::int as size from (
        select hash_record_extended(row(${commas(columns)}), hashtext(${tableName(table)}::text)) as id, array[${texts}]::text[] as texts
        from ${rows.from} where ${counted}) counted group by id`,
    );
  }

  /** With no cast, Postgres reads each list as its column's own type, so an index serves. */
  const inGroups = ({ per = [] }: Limit, some: readonly Group[]): SQL =>
    allOf(
      ...per.map(
        (column, index) =>
          sql`${rows.column(column)} = any (${arrayText(some.flatMap(({ values }) => values[index] ?? []))})`,
      ),
    );
  const sizes = (found: readonly Group[]): Map<string, number> =>
    new Map(found.map(({ id, size }) => [id, size]));

  const noted = await inTurn(least, async (limit) => ({
    limit,
    before: await groups(limit, isTouched(rows, limit)),
  }));
  return async (field) => {
    for (const { limit, before } of noted.filter(({ before }) => before.length > 0)) {
      const after = sizes(await groups(limit, isTouched(rows, limit)));
      const shrunk = before.filter(({ id, size }) => (after.get(id) ?? 0) < size);
      if (shrunk.length === 0) continue;
      // Writers to one group take turns until they commit, so each counts what all before it have left.
      await queryRows(
        db,
        sql`select ambit.take_locks(${arrayText(shrunk.map(({ id }) => id))}::text::bigint[])`,
      );
      const left = sizes(await groups(limit, inGroups(limit, shrunk)));
      if (shrunk.some(({ id }) => (left.get(id) ?? 0) < (limit.min ?? 0))) throw limitRefusal(limit, field);
    }
  };
}

/** As `noteMinimums`, for all that a delete takes. A group that goes with its own parent needs no rows. */
export async function noteMinimumsOfCascade(
  { access, registry }: CallSite,
  { deleted, cascading }: Cascade,
): Promise<CheckMinimums> {
  const limited = tablesWithMinimums(registry.models.values());
  if (limited.size === 0) return async () => {};
  const query = new Query(access);
  const canonicalName = await canonicalNames(query.db, [...limited.keys()]);
  const checks = await inTurn(limited, ([table, limits]) => {
    const name = canonicalName(table);
    return noteMinimums(access, table, deleted.has(name) ? limits : [], (rows, { per = [] }) => {
      const names = per.map((column) => columnName(query.db, column));
      const toParents = cascading.filter(
        (key) => key.table === name && key.columns.every(([own]) => names.includes(own)),
      );
      const stays = toParents.map((key) => {
        const parent = query.alias();
        return sql`not exists (select from ${sql.raw(key.into)} ${parent}
          where ${isAmong(parent, deleted.get(key.into))} and ${refersTo(rows.name, key, parent)})`;
      });
      return allOf(isAmong(rows.name, deleted.get(name)), ...stays);
    });
  });
  return async (field) => void (await inTurn(checks, (check) => check(field)));
}

export function tablesWithMinimums(models: Iterable<Model>): Map<PgTable, readonly Limit[]> {
  const least = limitedTables(models).filter(({ limits }) => limits.some(({ min }) => min !== undefined));
  return new Map(least.map(({ table, limits }) => [table, limits]));
}
