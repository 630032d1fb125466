import { sql } from 'drizzle-orm';
import { getTableConfig, type PgColumn } from 'drizzle-orm/pg-core';
import { primaryKeyOf } from '../policy/index.ts';
import { columnName, type Database, queryRows, tableName } from './database.ts';
import { arrayText } from './key-sql.ts';

type Reference = readonly [from: PgColumn, to: PgColumn];

interface KeyColumn {
  /** As Postgres spells it. */
  table: string;
  /** With its table's. */
  name: string;
  /** Whether it identifies a row by itself, and is not just a part of a wider key. */
  unique: boolean;
}

/** Which column refers to which, by the database's foreign keys and by Drizzle's. Either may know of more. */
export interface KeyGraph {
  /** The column itself, and then all that it leads to, nearest first. */
  reachedFrom(column: PgColumn): KeyColumn[];
}

export async function readKeyGraph(
  db: Database,
  starts: readonly PgColumn[],
  references: readonly Reference[],
): Promise<KeyGraph> {
  const columns = new Set(starts);
  const declared: Reference[] = [];
  for (const column of columns) {
    for (const reference of [...references.filter(([from]) => from === column), ...declaredFrom(column)]) {
      declared.push(reference);
      columns.add(reference[1]);
    }
  }

  const spellings = await queryRows<{ given: string; spelt: string | null }>(
    db,
    sql`select given, to_regclass(given)::text as spelt
      from unnest(${arrayText([...columns].map(({ table }) => tableName(table)))}::text::text[]) given`,
  );
  const describe = (column: PgColumn): KeyColumn => {
    const given = tableName(column.table);
    const table = spellings.find((each) => each.given === given)?.spelt ?? given;
    const [key, ...more] = primaryKeyOf(column.table);
    const unique = column.isUnique || (key?.name === column.name && more.length === 0);
    return { table, name: `${table}.${columnName(db, column)}`, unique };
  };
  const edges = [
    ...(await storedReferences(db)),
    ...declared.map(([from, to]) => ({ source: describe(from).name, ...describe(to) })),
  ];

  return {
    reachedFrom(column) {
      const reached = [describe(column)];
      for (const { name } of reached) {
        for (const edge of edges) {
          if (edge.source === name && !reached.some((known) => known.name === edge.name)) reached.push(edge);
        }
      }
      return reached;
    },
  };
}

function declaredFrom(column: PgColumn): Reference[] {
  return getTableConfig(column.table).foreignKeys.flatMap((key): Reference[] => {
    const { columns, foreignColumns } = key.reference();
    const target = foreignColumns[columns.findIndex(({ name }) => name === column.name)];
    return target ? [[column, target]] : [];
  });
}

function storedReferences(db: Database): Promise<(KeyColumn & { source: string })[]> {
  return queryRows(
    db,
    sql`select conrelid::regclass::text || '.' || own.attname as source, confrelid::regclass::text as table,
        confrelid::regclass::text || '.' || referenced.attname as name,
        exists (select from pg_index where indrelid = confrelid and indisunique and indnkeyatts = 1
          and indkey[0] = referenced.attnum) as unique
      from pg_constraint cross join unnest(conkey, confkey) pair (own, referenced)
      join pg_attribute own on (own.attrelid, own.attnum) = (conrelid, pair.own)
      join pg_attribute referenced on (referenced.attrelid, referenced.attnum) = (confrelid, pair.referenced)
      where contype = 'f' and conparentid = 0`,
  );
}
