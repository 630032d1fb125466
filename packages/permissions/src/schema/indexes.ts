import { sql } from 'drizzle-orm';
import { identifier } from '../sql/index.ts';
import { type Database, queryRows } from './database.ts';

export interface TableIndexes {
  partitioned: boolean;
  bytes: number;
  indexes: StoredIndex[];
}

interface StoredIndex {
  method: string;
  /** Null for an expression. */
  columns: (string | null)[];
  descending: boolean[];
  nullsFirst: boolean[];
  operatorClasses: string[];
  predicate: string | null;
}

/** The table's valid indexes. Undefined for what cannot have one, such as a view. */
export async function indexesOf(db: Database, table: string): Promise<TableIndexes | undefined> {
  const [found] = await queryRows<TableIndexes>(
    db,
    sql`select relkind = 'p' as partitioned,
      to_json(coalesce((select sum(pg_relation_size(relid)) from pg_partition_tree(oid)), pg_relation_size(oid))) as bytes,
      to_json(array(
        select json_build_object('method', amname, 'columns', parts.columns, 'descending', parts.descending,
          'nullsFirst', parts.nulls, 'operatorClasses', parts.classes, 'predicate', pg_get_expr(indpred, indrelid))
        from pg_index join pg_class own on own.oid = indexrelid join pg_am on pg_am.oid = own.relam, lateral (
          select array_agg(attname order by place), array_agg(indoption[place] & 1 = 1 order by place),
            array_agg(indoption[place] & 2 = 2 order by place), array_agg(opcname order by place)
          from generate_series(0, indnkeyatts - 1) place join pg_opclass on pg_opclass.oid = indclass[place]
          left join pg_attribute on attrelid = indrelid and attnum = indkey[place]
        ) parts (columns, descending, nulls, classes)
        where indrelid = target.oid and indisvalid
      )) as indexes
      from pg_class target where oid = to_regclass(${table}) and relkind in ('r', 'p', 'm')`,
  );
  return found;
}

/** Whether an index finds the rows that have given values in these columns. */
export function findsBy({ method, columns, predicate }: StoredIndex, wanted: readonly string[]): boolean {
  const leading = columns.slice(0, wanted.length);
  const onlySkipsNulls = wanted
    .flatMap((name) => [name, identifier(name)])
    .some((name) => predicate === `(${name} IS NOT NULL)`);
  const isWhole = predicate === null || onlySkipsNulls;
  return ['btree', 'hash'].includes(method) && isWhole && wanted.every((name) => leading.includes(name));
}

/** Whether an index gives all rows in this order, or in its reverse. */
export function ordersBy(
  index: StoredIndex,
  wanted: readonly string[],
  descending: readonly boolean[],
): boolean {
  const flips = new Set(descending.map((each, at) => each === index.descending[at]));
  const hasColumns = wanted.every((name, at) => index.columns[at] === name);
  // Drizzle writes a descending index with its nulls last, and Postgres does not use that for a plain "desc".
  const hasUsualNulls = wanted.every((_, at) => index.nullsFirst[at] === index.descending[at]);
  return (
    index.method === 'btree' && index.predicate === null && hasColumns && hasUsualNulls && flips.size === 1
  );
}

/** Whether an index finds the rows whose column contains a text. */
export function searchesIn({ columns, operatorClasses, predicate }: StoredIndex, wanted: string): boolean {
  return (
    predicate === null &&
    columns.some((name, at) => name === wanted && operatorClasses[at]?.endsWith('_trgm_ops'))
  );
}

/** Where pg_trgm's operator classes are or would be. Undefined on a server that does not have the extension. */
export async function trigramSchema(db: Database): Promise<{ name: string; installed: boolean } | undefined> {
  const [found] = await queryRows<{ name: string; installed: boolean }>(
    db,
    sql`select coalesce(nspname, 'public')::text as name, nspname is not null as installed
      from pg_available_extensions offered left join pg_extension on extname = offered.name
      left join pg_namespace on pg_namespace.oid = extnamespace where offered.name = 'pg_trgm'`,
  );
  return found;
}
