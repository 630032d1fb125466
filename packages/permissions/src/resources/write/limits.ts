import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Access } from '../../engine/index.ts';
import { AmbitError, type RowId } from '../../policy/index.ts';
import { arrayText, queryRows, tableName } from '../../schema/index.ts';
import type { Limit } from '../contract/field-config.ts';
import type { Model } from '../model/model.ts';
import { allOf, commas, inTurn } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { TableUse } from '../read/table-use.ts';
import { RowsRefused } from './each-row.ts';

/** The rows that a write touches. */
export interface Touched {
  /** The rows that were asked for, in order. */
  ids: readonly RowId[];
  includes(table: TableUse): SQL;
  /** For a touched row, the index in `ids` of the row that it is, or that it links. */
  indexOf(table: TableUse): SQL;
}

export function rowsWithIds(key: readonly PgColumn[], ids: readonly RowId[]): Touched {
  return {
    ids,
    includes: (table) => table.hasId(key, ids),
    indexOf: (table) =>
      sql`array_position(${arrayText(ids.map(String))}::text::text[], ${table.keyText(key)}) - 1`,
  };
}

/** How many touched rows count toward one group of a limit, on account of one row that was asked for. */
interface Count {
  id: string;
  index: number;
  size: number;
}

type Maximum = Limit & { max: number };

export function limitRefusal({ message }: Limit, field: string | undefined): AmbitError {
  return new AmbitError('PRECONDITION_FAILED', message, field ? { fields: { [field]: message } } : {});
}

/** The counts for each limit. */
export type Tally = Count[][];

/**
 * Only a group that a write made larger is held to its limit, so editing a row is never adding one. However
 * many rows are touched, a limit takes one statement before the write and at most three after it.
 */
export class Limits {
  readonly #query: Query;
  readonly #table: PgTable;
  readonly #plain: TableUse;
  readonly #limits: readonly Maximum[];

  constructor(access: Access, table: PgTable, limits: readonly Limit[]) {
    this.#query = new Query(access);
    this.#table = table;
    this.#plain = new TableUse(this.#query.db, table, undefined);
    this.#limits = limits.filter((limit): limit is Maximum => limit.max !== undefined);
  }

  tally(touched: Touched): Promise<Tally> {
    return inTurn(this.#limits, (limit) =>
      queryRows<Count>(
        this.#query.db,
        sql`select ${this.#groupId(limit)}::text as id, ${touched.indexOf(this.#plain)} as index, count(*)::int as size
          ${this.#counted(limit, touched.includes)} group by 1, 2`,
      ),
    );
  }

  /** Call it after the write, with the tally from before. A refusal is put on `field`, if one is given. */
  async enforce(touched: Touched, before: Tally = [], field?: string): Promise<void> {
    const after = await this.tally(touched);
    for (const [index, limit] of this.#limits.entries()) {
      const growth = growthOf(before[index] ?? [], after[index] ?? []);
      const grown = [...growth].filter(([, byRow]) => sum(byRow.values()) > 0).map(([id]) => id);
      if (grown.length === 0) continue;
      const inGrown = this.#inGroups(limit, touched, grown);
      await this.#lock(limit, inGrown);
      const refused = (await this.#exceeded(limit, inGrown)).flatMap(({ id, size }) =>
        pastTheLimit(growth.get(id) ?? new Map(), size, limit.max),
      );
      if (refused.length === 0) continue;
      const refusal = limitRefusal(limit, field);
      throw new RowsRefused(new Map(refused.map((row) => [String(touched.ids[row]), refusal])));
    }
  }

  /** Writers to one group take turns until they commit, so each counts the rows of all before it. */
  async #lock(limit: Limit, rows: SQL): Promise<void> {
    // Unlike its text, a value's hash is the same on every connection, and for every spelling of it.
    const lockId = sql`hash_record_extended(${this.#groupOf(limit)}, hashtext(${tableName(this.#table)}::text))`;
    await queryRows(this.#query.db, sql`select ambit.take_locks(array(select ${lockId} ${rows}))`);
  }

  #exceeded(limit: Maximum, rows: SQL): Promise<{ id: string; size: number }[]> {
    const [group, sized] = [this.#query.table(this.#table), this.#query.alias()];
    const per = limit.per ?? [];
    const same = (column: PgColumn): SQL => sql`${this.#plain.column(column)} = ${group.column(column)}`;
    return queryRows(
      this.#query.db,
      sql`select ${this.#groupId(limit, group)}::text as id, ${sized}.size from (
          select distinct on (${this.#groupId(limit)}) * ${rows}
        ) ${group.name},
        lateral (select count(*)::int as size ${this.#counted(limit, () => allOf(...per.map(same)))}) ${sized}
        where ${sized}.size > ${limit.max}`,
    );
  }

  /**
   * The touched rows of some groups. "is true" makes Postgres hash the groups. As a join, it would compare each
   * row with each group whenever it expects few rows, as it does just after a vacuum.
   */
  #inGroups(limit: Limit, touched: Touched, ids: readonly string[]): SQL {
    return sql`${this.#counted(limit, touched.includes)}
      and (${this.#groupId(limit)} in (select unnest(${arrayText(ids)}::text::bigint[]))) is true`;
  }

  #counted({ where }: Limit, includes: Touched['includes']): SQL {
    return sql`from ${this.#plain.from} where ${allOf(includes(this.#plain), where)}`;
  }

  #groupId(limit: Limit, table = this.#plain): SQL {
    return sql`hashtextextended(${this.#groupOf(limit, table)}::text, 0)`;
  }

  #groupOf({ per = [] }: Limit, table = this.#plain): SQL {
    return sql`row(${commas(per.map((column) => table.column(column)))})`;
  }
}

/** By group, and then by the index of the row that was asked for, how many rows the write added. */
function growthOf(before: readonly Count[], after: readonly Count[]): Map<string, Map<number, number>> {
  const growth = new Map<string, Map<number, number>>();
  for (const { id, index, size } of [...before.map((count) => ({ ...count, size: -count.size })), ...after]) {
    const byRow = growth.get(id) ?? new Map<number, number>();
    growth.set(id, byRow.set(index, (byRow.get(index) ?? 0) + size));
  }
  return growth;
}

/** The rows for which a group that now has `size` would have had no room, had they been written in turn. */
function pastTheLimit(added: ReadonlyMap<number, number>, size: number, max: number): number[] {
  let filled = size - sum(added.values());
  const refused: number[] = [];
  for (const [row, count] of [...added].sort(([one], [other]) => one - other)) {
    if (count > 0 && filled + count > max) refused.push(row);
    else filled += count;
  }
  return refused;
}

function sum(counts: Iterable<number>): number {
  return [...counts].reduce((total, count) => total + count, 0);
}

/** Each table that the catalog writes, with all the limits on it. One may come twice. */
export function limitedTables(models: Iterable<Model>): { table: PgTable; limits: readonly Limit[] }[] {
  return [...models].flatMap(({ type, limits, links }) => [{ table: type.table, limits }, ...links.values()]);
}
