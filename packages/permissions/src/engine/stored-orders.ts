import type { SQL } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import {
  buildQuery,
  type Database,
  indexesOf,
  ordersBy,
  type TableIndexes,
  tableName,
} from '../schema/index.ts';

const KEPT_MS = 60_000;

export interface StoredOrder {
  /** Names in the database. */
  columns: string[];
  descending: boolean[];
  /** The size of the table. */
  bytes: number;
}

/** Which orders the tables' indexes give. It may be a minute behind, which changes speed and never an answer. */
export class StoredOrders {
  readonly #known = new Map<PgTable, { at: number; table: TableIndexes | undefined }>();

  /** Undefined unless the order is of plain columns, and an index has all of them. */
  async find(db: Database, table: PgTable, orderBy: readonly SQL[]): Promise<StoredOrder | undefined> {
    const prefix = `${tableName(table)}.`;
    const terms = orderBy.flatMap((term) => {
      const text = buildQuery(db, term).sql;
      const parts = text.startsWith(prefix) && /^"([^"]+)"( asc| desc)?$/.exec(text.slice(prefix.length));
      return parts ? { column: parts[1] ?? '', isDescending: parts[2] === ' desc' } : [];
    });
    if (terms.length === 0 || terms.length < orderBy.length) return undefined;
    const [columns, descending] = [
      terms.map(({ column }) => column),
      terms.map(({ isDescending }) => isDescending),
    ];
    const stored = await this.#indexesOf(db, table);
    const isStored = stored?.indexes.some((index) => ordersBy(index, columns, descending));
    return stored && isStored ? { columns, descending, bytes: stored.bytes } : undefined;
  }

  async #indexesOf(db: Database, table: PgTable): Promise<TableIndexes | undefined> {
    let known = this.#known.get(table);
    if (!known || Date.now() - known.at > KEPT_MS) {
      known = { at: Date.now(), table: await indexesOf(db, tableName(table)) };
      this.#known.set(table, known);
    }
    return known.table;
  }
}
