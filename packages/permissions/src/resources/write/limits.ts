import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Access } from '../../engine/access.ts';
import { AmbitError } from '../../policy/errors.ts';
import { queryRows, tableName } from '../../schema/database.ts';
import { arrayText } from '../../schema/key-sql.ts';
import type { Limit } from '../contract/field-config.ts';
import { allOf, commas, inTurn } from '../read/conditions.ts';
import { Query } from '../read/query.ts';
import { TableUse } from '../read/table-use.ts';

/** Picks out the rows that a write touches. */
type Touched = (table: TableUse) => SQL;

/** For each limit, how many of the touched rows count toward each of its groups. */
export type Tally = Map<string, number>[];

/**
 * Only a group that a write made larger is held to its limit, so editing a row is never adding one. However
 * many rows are touched, a limit takes one statement before the write and at most three after it.
 */
export class Limits {
  readonly #query: Query;
  readonly #table: PgTable;
  readonly #plain: TableUse;
  readonly #limits: readonly Limit[];

  constructor(access: Access, table: PgTable, limits: readonly Limit[]) {
    this.#query = new Query(access);
    this.#table = table;
    this.#plain = new TableUse(this.#query.db, table, undefined);
    this.#limits = limits;
  }

  tally(touched: Touched): Promise<Tally> {
    return inTurn(this.#limits, async (limit) => {
      const rows = await queryRows<{ id: string; size: number }>(
        this.#query.db,
        sql`select ${this.#groupId(limit)}::text as id, count(*)::int as size ${this.#counted(limit, touched)} group by 1`,
      );
      return new Map(rows.map(({ id, size }) => [id, size]));
    });
  }

  /** Call it after the write, with the tally from before. A refusal is put on `field`, if one is given. */
  async enforce(touched: Touched, before: Tally = [], field?: string): Promise<void> {
    const after = await this.tally(touched);
    for (const [index, limit] of this.#limits.entries()) {
      const grown = [...(after[index] ?? [])].filter(([id, size]) => size > (before[index]?.get(id) ?? 0));
      if (grown.length === 0) continue;
      const groups = sql`select unnest(${arrayText(grown.map(([id]) => id))}::text::bigint[])`;
      await this.#lock(limit, touched, groups);
      if (!(await this.#isExceeded(limit, touched, groups))) continue;
      throw new AmbitError(
        'PRECONDITION_FAILED',
        limit.message,
        field ? { fields: { [field]: limit.message } } : {},
      );
    }
  }

  /** Writers to one group take turns until they commit, so each counts the rows of all before it. */
  async #lock(limit: Limit, touched: Touched, groups: SQL): Promise<void> {
    // Unlike its text, a value's hash is the same on every connection, and for every spelling of it.
    const lockId = sql`hash_record_extended(${this.#groupOf(limit)}, hashtext(${tableName(this.#table)}::text))`;
    await queryRows(
      this.#query.db,
      sql`select ambit.take_locks(array(
        select ${lockId} ${this.#counted(limit, touched)} and ${this.#groupId(limit)} = any (${groups})))`,
    );
  }

  async #isExceeded(limit: Limit, touched: Touched, groups: SQL): Promise<boolean> {
    const group = this.#query.table(this.#table);
    const per = limit.per ?? [];
    const same = (column: PgColumn): SQL => sql`${this.#plain.column(column)} = ${group.column(column)}`;
    const found = await queryRows(
      this.#query.db,
      sql`select 1 from (
          select distinct on (${this.#groupId(limit)}) * ${this.#counted(limit, touched)}
            and ${this.#groupId(limit)} = any (${groups})
        ) ${group.name}
        where (select count(*) ${this.#counted(limit, () => allOf(...per.map(same)))}) > ${limit.max}`,
    );
    return found.length > 0;
  }

  #counted({ where }: Limit, touched: Touched): SQL {
    return sql`from ${this.#plain.from} where ${allOf(touched(this.#plain), where)}`;
  }

  #groupId(limit: Limit): SQL {
    return sql`hashtextextended(${this.#groupOf(limit)}::text, 0)`;
  }

  #groupOf({ per = [] }: Limit): SQL {
    return sql`row(${commas(per.map((column) => this.#plain.column(column)))})`;
  }
}
