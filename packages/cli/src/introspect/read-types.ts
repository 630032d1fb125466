import type { Database } from '@ambit/server/database';
import { sql } from 'drizzle-orm';
import type { Column, DataType } from './relation.ts';

type TypeRow = {
  oid: number;
  name: string;
  schema: string;
  /** What a domain is over, or what an array holds. */
  inner: number | null;
  /** For a domain, its inner type as Postgres spells it. */
  innerSql: string | null;
  notNull: boolean;
  expression: string | null;
  enumValues: string[] | null;
};

/** A column as the catalog has it, with its type still a number. */
export type CatalogColumn = Omit<Column, 'type'> & { typeOid: number; typeSql: string; dimensions: number };

/** Gives a function that resolves a column's type, and hands it its domain's default and `not null`. */
export async function readTypes(db: Database): Promise<(column: CatalogColumn) => Column> {
  const rows = await db.execute<TypeRow>(sql`
    select t.oid, typname as name, nspname as schema, typnotnull as "notNull",
      (case when typtype = 'd' then typbasetype when typcategory = 'A' then typelem end) as inner,
      case when typtype = 'd' then format_type(typbasetype, typtypmod) end as "innerSql",
      pg_get_expr(typdefaultbin, 0) as expression,
      (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = t.oid) as "enumValues"
    from pg_type t join pg_namespace n on n.oid = typnamespace`);
  const types = new Map(rows.map((row) => [row.oid, row]));

  function resolve(oid: number, spelling: string, declaredDimensions: number): DataType {
    const type = types.get(oid);
    if (!type) throw new Error(`The type ${spelling} was dropped while it was being read. Try again.`);
    const { name, schema, inner, innerSql, enumValues } = type;
    if (!inner) return { sql: spelling, name, schema, dimensions: 0, enumValues };
    if (innerSql) return resolve(inner, innerSql, declaredDimensions);
    const element = resolve(inner, spelling.replace(/\[\]$/, ''), 0);
    return { ...element, dimensions: element.dimensions + Math.max(declaredDimensions, 1) };
  }

  function isNotNull(oid: number): boolean {
    const type = types.get(oid);
    return Boolean(type?.innerSql && type.inner && (type.notNull || isNotNull(type.inner)));
  }

  return ({ typeOid, typeSql, dimensions, ...column }) => ({
    ...column,
    type: resolve(typeOid, typeSql, dimensions),
    notNull: column.notNull || isNotNull(typeOid),
    expression: column.expression ?? types.get(typeOid)?.expression ?? null,
  });
}
