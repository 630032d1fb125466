import { createHash } from 'node:crypto';
import { type Query, type SQL, sql } from 'drizzle-orm';
import { getTableConfig, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';
import { type Database, dialectOf, execute, flattened, nameIn } from '../drizzle/index.ts';
import { identifier, type SqlText, sqlText } from '../sql/index.ts';

export type { Database };

/** A column's name in the database. */
export function columnName(db: Database, column: PgColumn): string {
  return nameIn(dialectOf(db), column);
}

const tableNames = new WeakMap<PgTable, SqlText>();

/** A table's name, quoted and with its schema. */
export function tableName(table: PgTable): SqlText {
  let found = tableNames.get(table);
  if (!found) {
    const { schema, name } = getTableConfig(table);
    found = schema ? sqlText`${identifier(schema)}.${identifier(name)}` : identifier(name);
    tableNames.set(table, found);
  }
  return found;
}

/** A query's text and parameters. With a name, it runs as a prepared statement. */
export interface BuiltQuery extends Query {
  name: string | undefined;
}

export function buildQuery(db: Database, query: SQL, { prepare = false } = {}): BuiltQuery {
  const built = dialectOf(db).sqlToQuery(flattened(query));
  return { ...built, name: prepare ? statementName(built) : undefined };
}

export function statementName(query: Query): string {
  return `ambit_${createHash('sha1').update(query.sql).digest('base64url')}`;
}

/** Gives the rows in the same shape on either driver. `values` fill the query's placeholders. */
export async function runQuery<Row>(
  db: Database,
  query: BuiltQuery,
  values?: Record<string, unknown>,
): Promise<Row[]> {
  const result = await execute(db, query, query.name, values);
  // postgres.js returns the rows, and node-postgres an object that holds them.
  return Array.isArray(result) ? result : (result as { rows: Row[] }).rows;
}

export async function queryRows<Row>(db: Database, query: SQL): Promise<Row[]> {
  return runQuery(db, buildQuery(db, query));
}

/**
 * Turns the just-in-time compiler off for the rest of a transaction. Postgres overrates the cost of
 * recursive queries, and would spend seconds compiling one that runs in a millisecond.
 */
export async function withoutJit(tx: Database): Promise<void> {
  await tx.execute(sql`set local jit = off`);
}
