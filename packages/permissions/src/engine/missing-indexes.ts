import type { PgColumn } from 'drizzle-orm/pg-core';
import {
  columnName,
  type Database,
  findsBy,
  indexesOf,
  ordersBy,
  searchesIn,
  type TableIndexes,
  tableName,
  trigramSchema,
} from '../schema/index.ts';
import { identifier } from '../sql/index.ts';

export interface MissingIndex {
  /** The statement that makes it, or the extension that later ones need. */
  sql: string;
  /** What would use it, such as `ticket.view` or `ticket sorted by title`. */
  neededBy: string[];
}

export interface IndexNeed {
  /** To find rows by their values, to read them in order, or to search for words within one column. */
  use: 'find' | 'order' | 'search';
  columns: readonly PgColumn[];
  /** For each column of an order. By default they all go one way. */
  descending?: readonly boolean[];
  /** A smaller table is read so quickly that the index would only slow its writes. */
  fromBytes?: number;
  by: string;
}

/** Those of the needs that no index of the database serves. */
export async function missingIndexes(db: Database, needs: readonly IndexNeed[]): Promise<MissingIndex[]> {
  const trigrams = needs.some(({ use }) => use === 'search') ? await trigramSchema(db) : undefined;
  const tables = new Map<string, TableIndexes | undefined>();
  const missing = new Map<string, Set<string>>();
  const add = (statement: string, by: string): void =>
    void missing.set(statement, (missing.get(statement) ?? new Set()).add(by));

  for (const { use, columns, descending = columns.map(() => false), fromBytes = 0, by } of needs) {
    if (!columns[0]) continue;
    const table = tableName(columns[0].table);
    if (!tables.has(table)) tables.set(table, await indexesOf(db, table));
    const stored = tables.get(table);
    if (!stored || stored.bytes < fromBytes) continue;

    const names = columns.map((column) => columnName(db, column));
    // A partitioned table cannot be indexed concurrently.
    const create = `create index${stored.partitioned ? '' : ' concurrently'} on ${table}`;
    if (use === 'search') {
      const [name = ''] = names;
      if (!trigrams || stored.indexes.some((index) => searchesIn(index, name))) continue;
      if (!trigrams.installed) add(`create extension pg_trgm schema ${identifier(trigrams.name)};`, by);
      add(`${create} using gin (${identifier(name)} ${identifier(trigrams.name)}.gin_trgm_ops);`, by);
    } else {
      const serves = use === 'find' ? findsBy : ordersBy;
      if (stored.indexes.some((index) => serves(index, names, descending))) continue;
      const parts = names.map(
        (name, at) => identifier(name) + (descending[at] === descending[0] ? '' : ' desc'),
      );
      add(`${create} (${parts.join(', ')});`, by);
    }
  }
  return [...missing].map(([statement, by]) => ({ sql: statement, neededBy: [...by] }));
}
