import { getTableColumns } from 'drizzle-orm';
import { getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import { primaryKeyOf } from '../../policy/index.ts';
import { columnName, type Database } from '../../schema/index.ts';
import { columnDifferences } from './column-differences.ts';
import type { StoredTable } from './stored-tables.ts';

/** One way in which the database is not what the declarations take it for. */
export interface SchemaDifference {
  /** A sentence that names the table or column. */
  problem: string;
  /** The statement that mends it. With none, it is the declaration that is out of date. */
  sql?: string;
  /** Nothing fails for it, as with a new column that no resource shows. */
  harmless?: boolean;
  /** To go on might be to read and write the wrong table. */
  fatal?: boolean;
}

export const RIGHTS = { create: 'INSERT', update: 'UPDATE', delete: 'DELETE' };

/** For a table that exists. `needed` are the rights that its resources and links need, besides SELECT. */
export function tableDifferences(
  db: Database,
  table: PgTable,
  stored: StoredTable,
  needed: ReadonlySet<string> = new Set(),
): SchemaDifference[] {
  return [...ofRights(db, table, stored, needed), ...ofColumns(db, table, stored, needed)];
}

function ofRights(
  db: Database,
  table: PgTable,
  { role, name, rowSecurity, rights, columns }: StoredTable,
  needed: ReadonlySet<string>,
): SchemaDifference[] {
  const declared = declaredNames(db, table);
  const isReadable = columns.every((column) => column.readable || !declared.includes(column.name));
  const lacking = [
    ...(isReadable ? [] : ['SELECT']),
    ...[...needed].filter((right) => !rights.includes(right)),
  ];
  const sequences = needed.has(RIGHTS.create) ? columns.flatMap((column) => column.closedSequences) : [];
  const differences = sequences.map((sequence) => ({
    problem: `The role ${role} may not use the sequence ${sequence}, so it cannot create rows in ${shownName(table)}.`,
    sql: `GRANT USAGE ON SEQUENCE ${sequence} TO ${role};`,
  }));
  if (lacking.length > 0) {
    differences.push({
      problem: `The role ${role} lacks ${lacking.join(', ')} on ${shownName(table)}.`,
      sql: `GRANT ${lacking.join(', ')} ON ${name} TO ${role};`,
    });
  }
  if (rowSecurity) {
    differences.push({
      problem: `Row security on ${shownName(table)} applies to the role ${role}, and may hide any or all of its rows.`,
      sql: `ALTER ROLE ${role} BYPASSRLS;`,
    });
  }
  return differences;
}

function ofColumns(
  db: Database,
  table: PgTable,
  { columns, isTable, fillsIn, uniques }: StoredTable,
  needed: ReadonlySet<string>,
): SchemaDifference[] {
  const about = (name: string, rest: string): SchemaDifference => ({
    problem: `The column ${shownName(table)}.${name} ${rest}.`,
  });
  const differences = Object.values(getTableColumns(table)).flatMap((column) => {
    const name = columnName(db, column);
    const stored = columns.find((each) => each.name === name);
    const found = stored ? columnDifferences(column, stored, isTable) : ['is not in this database'];
    return found.map((rest) => about(name, rest));
  });
  const declared = declaredNames(db, table);
  for (const { name, notNull, hasDefault } of columns.filter((column) => !declared.includes(column.name))) {
    differences.push(
      notNull && !hasDefault && !fillsIn && needed.has(RIGHTS.create)
        ? about(name, 'needs a value and is not declared, so no row can be created')
        : { ...about(name, 'is not declared'), harmless: true },
    );
  }
  const key = primaryKeyOf(table).map((column) => columnName(db, column));
  const hasKey = key.length > 0 && key.every((name) => columns.some((column) => column.name === name));
  if (isTable && hasKey && !uniques.some((unique) => unique.every((name) => key.includes(name)))) {
    const problem = `Nothing keeps ${key.join(', ')} unique in ${shownName(table)}, though it is declared as the primary key.`;
    differences.push({ problem });
  }
  return differences;
}

function declaredNames(db: Database, table: PgTable): string[] {
  return Object.values(getTableColumns(table)).map((column) => columnName(db, column));
}

export function shownName(table: PgTable): string {
  const { schema, name } = getTableConfig(table);
  return schema ? `${schema}.${name}` : name;
}
