import { getTableColumns, getTableName } from 'drizzle-orm';
import { getTableConfig, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';

/** A column of the table with the given name. */
export type ColumnOf<TableName extends string> = PgColumn & { _: { tableName: TableName } };

export function nameOfColumn(column: PgColumn): string {
  return `${getTableName(column.table)}.${column.name}`;
}

const properties = new WeakMap<PgColumn, string>();

/** The name under which a column appears in its Drizzle table and in that table's rows. */
export function propertyOf(column: PgColumn): string {
  let property = properties.get(column);
  if (property === undefined) {
    const entries = Object.entries(getTableColumns(column.table));
    property = entries.find(([, candidate]) => candidate.name === column.name)?.[0] ?? column.name;
    properties.set(column, property);
  }
  return property;
}

/** Constraints declared beside a table hold stand-ins for its columns; this finds the real ones. */
function ownColumns(table: PgTable, standIns: readonly { name: string }[]): PgColumn[] {
  const columns = Object.values(getTableColumns(table));
  return standIns.flatMap(({ name }) => columns.filter((column) => column.name === name));
}

const configs = new WeakMap<PgTable, ReturnType<typeof getTableConfig>>();

/** Drizzle builds a table's indexes and constraints anew each time that it is asked for them. */
function configOf(table: PgTable): ReturnType<typeof getTableConfig> {
  const config = configs.get(table) ?? getTableConfig(table);
  configs.set(table, config);
  return config;
}

export function primaryKeyOf(table: PgTable): PgColumn[] {
  const { columns, primaryKeys } = configOf(table);
  const inline = columns.filter((column) => column.primary);
  return inline.length > 0 ? inline : ownColumns(table, primaryKeys[0]?.columns ?? []);
}

export interface ForeignKey {
  table: PgTable;
  /** In the order of the columns that were asked about. */
  columns: PgColumn[];
}

/** What exactly these columns of one table are declared to refer to. */
export function foreignKeysOf(columns: readonly PgColumn[]): ForeignKey[] {
  const [first] = columns;
  if (!first) return [];
  return configOf(first.table).foreignKeys.flatMap((foreignKey) => {
    const { columns: local, foreignTable, foreignColumns } = foreignKey.reference();
    const targets = columns.flatMap(
      ({ name }) => foreignColumns[local.findIndex((column) => column.name === name)] ?? [],
    );
    const matches = local.length === columns.length && targets.length === columns.length;
    return matches ? [{ table: foreignTable, columns: ownColumns(foreignTable, targets) }] : [];
  });
}
