import type { Database } from '@ambit/server/database';
import { type SQL, sql } from 'drizzle-orm';
import { frameworkOf } from './habits/framework.ts';
import { type CatalogColumn, readTypes } from './read-types.ts';
import { type ForeignKey, type Relation, relationId } from './relation.ts';

type RelationRow = Omit<Relation, 'id' | 'framework' | 'columns' | 'foreignKeys'> & {
  columns: CatalogColumn[];
  foreignKeys: (Omit<ForeignKey, 'target'> & { targetSchema: string })[];
};

const columnNames = (relation: string, numbers: string): SQL =>
  sql.raw(`array(select attname from unnest(${numbers}) with ordinality listed (number, position)
    join pg_attribute on attrelid = ${relation} and attnum = number order by position)`);

const columns = sql`
  select coalesce(json_agg(json_build_object(
    'name', attname, 'notNull', attnotnull, 'comment', col_description(attrelid, attnum),
    'typeOid', atttypid::bigint, 'typeSql', format_type(atttypid, atttypmod), 'dimensions', attndims,
    'expression', pg_get_expr(adbin, adrelid), 'generated', attgenerated <> '',
    'constrained', (select typtype = 'd' from pg_type where oid = atttypid)
      or exists (select from pg_constraint where conrelid = attrelid and contype <> 'n' and attnum = any (conkey))
      or exists (select from pg_index where indrelid = attrelid and indisunique and attnum = any (indkey)),
    'identity', case attidentity when 'a' then 'always' when 'd' then 'default' end
  ) order by attnum), '[]')
  from pg_attribute left join pg_attrdef on adrelid = attrelid and adnum = attnum
  where attrelid = c.oid and attnum > 0 and not attisdropped`;

// Indexes rather than constraints, since a unique index need not have a constraint.
const uniqueIndexes = (primary: boolean): SQL => sql`
  select json_agg(json_build_object(
    'name', relname, 'columns', ${columnNames('indrelid', '(indkey::int2[])[:indnkeyatts - 1]')}
  ) order by relname)
  from pg_index join pg_class i on i.oid = indexrelid
  where indrelid = c.oid and indisprimary = ${primary} and indisunique and indisvalid
    and indpred is null and indexprs is null`;

// A foreign key to a partitioned table has a copy for each partition, which names it as its parent.
const foreignKeys = sql`
  select coalesce(json_agg(json_build_object(
    'name', conname, 'columns', ${columnNames('conrelid', 'conkey')},
    'targetSchema', tn.nspname, 'targetName', t.relname,
    'targetColumns', ${columnNames('confrelid', 'confkey')},
    'onDelete', case confdeltype when 'r' then 'restrict' when 'c' then 'cascade' when 'n' then 'set null'
      when 'd' then 'set default' else 'no action' end
  ) order by conkey, conname), '[]')
  from pg_constraint join pg_class t on t.oid = confrelid join pg_namespace tn on tn.oid = t.relnamespace
  where conrelid = c.oid and contype = 'f' and conparentid = 0`;

/**
 * The database's tables and views, leaving out those of Postgres, of extensions and of Ambit. It reads
 * the catalog itself, because drizzle-kit writes code that does not compile for bytea and domains.
 */
export async function readRelations(db: Database): Promise<Relation[]> {
  const [ambit] = await db.execute(sql`select to_regclass('ambit.app_migrations') is not null as migrated`);
  const demo = ambit?.migrated ? sql`select name from ambit.app_migrations where name = 'demo'` : sql`''`;
  const rows = await db.execute<RelationRow>(sql`
    select n.nspname as schema, c.relname as name, obj_description(c.oid, 'pg_class') as comment,
      case when c.relispartition then 'partition' when c.relkind = 'v' then 'view'
        when c.relkind = 'm' then 'materialized view' when c.relkind = 'f' then 'foreign table'
        else 'table' end as kind,
      n.nspname = 'public' and pg_table_is_visible(c.oid) as "onPath",
      count(*) over (partition by c.relname) > 1 as "hasNamesake",
      has_schema_privilege(n.oid, 'usage') and has_table_privilege(c.oid, 'select') as readable,
      exists (select from pg_trigger join pg_proc p on p.oid = tgfoid
        where tgrelid = c.oid and prosrc ~* ${"raise\\s+(exception|sqlstate|using|')"}) as raises,
      (${columns}) as columns, (${foreignKeys}) as "foreignKeys",
      (${uniqueIndexes(true)}) -> 0 as "primaryKey", coalesce((${uniqueIndexes(false)}), '[]') as uniques
    from pg_class c join pg_namespace n on n.oid = c.relnamespace
    where c.relkind in ('r', 'p', 'v', 'm', 'f')
      and n.nspname !~ '^(pg_.*|information_schema|ambit|ambit_.*)$'
      and n.nspname not in (${demo})
      and not exists (select from pg_depend where classid = c.tableoid and objid = c.oid and deptype = 'e')
    order by "onPath" desc, n.nspname, c.relname`);
  const withType = await readTypes(db);
  const relations = rows.map((row) => ({
    ...row,
    id: relationId(row.schema, row.name),
    columns: row.columns.map(withType),
    foreignKeys: row.foreignKeys.map((key) => ({
      ...key,
      target: relationId(key.targetSchema, key.targetName),
    })),
  }));
  const frameworks = new Map(
    [...new Set(rows.map(({ schema }) => schema))].map((schema) => [
      schema,
      frameworkOf(relations.filter((relation) => relation.schema === schema)),
    ]),
  );
  return relations.map((relation) => ({ ...relation, framework: frameworks.get(relation.schema) }));
}
