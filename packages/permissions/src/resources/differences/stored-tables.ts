import { sql } from 'drizzle-orm';
import { arrayText, type Database, queryRows } from '../../schema/index.ts';

export interface StoredColumn {
  name: string;
  /** Its type as Postgres spells it, and then the type under each domain. */
  types: string[];
  enumValues: string[] | null;
  notNull: boolean;
  hasDefault: boolean;
  computed: boolean;
  readable: boolean;
  /** The sequences that its default draws from, and that Ambit's role may not use. */
  closedSequences: string[];
}

/** A declared table as the database has it, and what Ambit's role may do with it. Names are ready for SQL. */
export interface StoredTable {
  declared: string;
  role: string;
  /** Its schema, if that exists and the role may not use it. */
  closedSchema: string | null;
  /** Null if it is not found. */
  name: string | null;
  isTable: boolean;
  rowSecurity: boolean;
  /** Of INSERT, UPDATE and DELETE. */
  rights: string[];
  /** A trigger may supply what a new row lacks. */
  fillsIn: boolean;
  uniques: string[][];
  columns: StoredColumn[];
}

const columns = sql`
  select json_build_object(
    'name', attname, 'types', types, 'enumValues', labels, 'notNull', attnotnull or domain_not_null,
    'hasDefault', atthasdef or attidentity <> '' or domain_default, 'computed', attgenerated <> '' or attidentity = 'a',
    'readable', has_column_privilege(attrelid, attnum, 'select'),
    'closedSequences', array(
      select seqrelid::regclass::text from pg_attrdef d
      join pg_depend on classid = 'pg_attrdef'::regclass and objid = d.oid and refclassid = 'pg_class'::regclass
      join pg_sequence on seqrelid = refobjid
      where (adrelid, adnum) = (attrelid, attnum) and not has_sequence_privilege(seqrelid, 'usage, update')))
  from pg_attribute, lateral (
    with recursive layers (type, modifier, brackets, depth) as (
      select atttypid, atttypmod, '', 0
      union all
      select case when typtype = 'd' then typbasetype else typelem end,
        case when typtype = 'd' then typtypmod else modifier end,
        case when typtype = 'd' then brackets else '[]' end, depth + 1
      from layers join pg_type t on t.oid = type where typtype = 'd' or typcategory = 'A' and typelem <> 0
    )
    select array_agg(format_type(type, modifier) || brackets order by depth),
      bool_or(typnotnull and brackets = ''), bool_or(typdefault is not null and brackets = ''),
      (select array_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid in (select type from layers))
    from layers join pg_type t on t.oid = type
  ) resolved (types, domain_not_null, domain_default, labels)
  where attrelid = c.oid and attnum > 0 and not attisdropped order by attnum`;

/** `tables` are quoted names, and `schemas` the schema of each, or '' where the search path finds it. */
export function readStoredTables(
  db: Database,
  tables: readonly string[],
  schemas: readonly string[],
): Promise<StoredTable[]> {
  return queryRows(
    db,
    sql`select declared, quote_ident(current_user) as role, closed as "closedSchema", c.oid::regclass::text as name,
        relkind in ('r', 'p') as "isTable", row_security_active(c.oid) as "rowSecurity",
        to_json(array_remove(array[
          case when has_any_column_privilege(c.oid, 'insert') then 'INSERT' end,
          case when has_any_column_privilege(c.oid, 'update') then 'UPDATE' end,
          case when has_table_privilege(c.oid, 'delete') then 'DELETE' end], null)) as rights,
        -- The bits stand for FOR EACH ROW, BEFORE and INSERT.
        exists (select from pg_trigger where tgrelid = c.oid and tgtype & 7 = 7) as "fillsIn",
        to_json(array(
          select to_json(array(select attname from pg_attribute
            where attrelid = indrelid and attnum = any ((indkey::int2[])[:indnkeyatts - 1])))
          from pg_index where indrelid = c.oid and indisunique and indpred is null and indexprs is null)) as uniques,
        to_json(array(${columns})) as columns
      from unnest(${arrayText(tables)}::text::text[], ${arrayText(schemas)}::text::text[]) given (declared, schema)
      left join lateral (
        select quote_ident(nspname) from pg_namespace where nspname = schema and not has_schema_privilege(oid, 'usage')
      ) shut (closed) on true
      left join pg_class c on c.oid = case when closed is null then to_regclass(declared) end`,
  );
}
