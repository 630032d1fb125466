// Each query returns statements that make objects again. They select from `ownObjects`.

const collation = (own: string, type: string): string => `
  case when ${own} <> (select typcollation from pg_type where oid = ${type}) then ' collate ' || ${own}::regcollation end`;

const columns = (relation: string): string => `(
  select string_agg(concat(
    quote_ident(attname), ' ', format_type(atttypid, atttypmod), ${collation('attcollation', 'atttypid')},
    case
      when attgenerated <> '' then format(' generated always as (%s) %s', pg_get_expr(adbin, adrelid),
        case attgenerated when 's' then 'stored' else 'virtual' end)
      when adbin is not null then ' default ' || pg_get_expr(adbin, adrelid)
    end,
    (select format(' generated %s as identity (sequence name %s %s)',
        case attidentity when 'a' then 'always' else 'by default' end, s.name, s.options)
      from sequences s where is_identity and (owner, owner_column) = (attrelid, attnum)),
    case when attnotnull then ' not null' end
  ), ', ' order by attnum)
  from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
  where attrelid = ${relation} and attnum > 0 and not attisdropped)`;

const withOptions = `' with (' || array_to_string(reloptions, ', ') || ')'`;

export const beforeRows = [
  `select format('create schema if not exists %I', nspname) from schemas where nspname <> 'public'`,
  `select format('create extension if not exists %I schema %s', extname, extnamespace::regnamespace)
   from pg_extension where extname <> 'plpgsql'`,
  `select format('create type %s as enum (%s)', name,
     (select string_agg(quote_literal(enumlabel), ', ' order by enumsortorder) from pg_enum where enumtypid = t.oid))
   from types t where typtype = 'e'`,
  `select concat('create domain ', name, ' as ', format_type(typbasetype, typtypmod),
     ${collation('t.typcollation', 't.typbasetype')},
     ' default ' || pg_get_expr(typdefaultbin, 0), case when typnotnull then ' not null' end,
     (select string_agg(format(' constraint %I %s', conname, pg_get_constraintdef(oid)), '' order by conname)
       from pg_constraint where contypid = t.oid and contype = 'c' and convalidated))
   from types t where typtype = 'd'`,
  `select format('create type %s as (%s)', name, ${columns('r.oid')}) from relations r where relkind = 'c'`,
  `select format('create sequence %s as %s %s', name, type, options) from sequences where is_identity is not true`,
  `select pg_get_functiondef(oid) from routines`,
  `select format('create %s table %s (%s)%s%s', case relpersistence when 'u' then 'unlogged' end, name,
     ${columns('r.oid')}, ' partition by ' || pg_get_partkeydef(oid), ${withOptions})
   from relations r where relkind in ('r', 'p')`,
  `select case when relispartition
     then format('alter table %s attach partition %s %s', inhparent::regclass, name, pg_get_expr(relpartbound, oid))
     else format('alter table %s inherit %s', name, inhparent::regclass) end
   from relations join pg_inherits on inhrelid = oid where relkind in ('r', 'p')`,
  `select format('create view %s%s as %s', name, ${withOptions}, pg_get_viewdef(oid)) from relations where relkind = 'v'`,
];

/** Only a sequence itself knows where it stands, so this returns queries, which return the statements. */
export const sequenceQueries = `
  select format('select format(%L, %L, last_value, is_called) from %s', 'select setval(%L, %s, %L)', name, name)
  from sequences`;

/** Triggers come after the rows, so that a restore writes no history and revokes nothing. */
export const afterRows = [
  `select format('alter sequence %s owned by %s.%I', name, owner::regclass, attname)
   from sequences join pg_attribute on (attrelid, attnum) = (owner, owner_column) where not is_identity`,
  `select format('alter domain %s add constraint %I %s', name, conname, pg_get_constraintdef(c.oid))
   from types t join pg_constraint c on contypid = t.oid where not convalidated`,
  tableConstraints(`'p', 'u', 'x', 'c'`),
  `select format('create materialized view %s as %s', name, pg_get_viewdef(oid)) from relations where relkind = 'm'`,
  `select replace(pg_get_indexdef(oid), ' ON ONLY ', ' ON ') from relations r join pg_index on indexrelid = oid
   where not relispartition and indisvalid and indrelid in (select oid from relations)
     and not exists (select from pg_constraint where conindid = r.oid and contype in ('p', 'u', 'x'))`,
  tableConstraints(`'f'`),
  `select pg_get_triggerdef(t.oid) || case tgenabled when 'O' then '' else format('; alter table %s %s trigger %I', name,
     case tgenabled when 'D' then 'disable' when 'R' then 'enable replica' else 'enable always' end, tgname) end
   from relations r join pg_trigger t on tgrelid = r.oid where not tgisinternal and tgparentid = 0`,
  `select format('comment on %s %s is %L', regexp_replace(o.type, '^.* (column|constraint)$', '\\1'), o.identity, description)
   from pg_description, pg_identify_object(classoid, objoid, objsubid) o
   where objoid >= 16384 and o.schema in (select quote_ident(nspname) from schemas)
     and o.type not in ('composite type', 'domain constraint') and (classoid, objoid) not in (table members)`,
  `select 'analyze ' || name from relations where relkind in ('r', 'p', 'm')`,
];

function tableConstraints(kinds: string): string {
  return `select format('alter table %s add constraint %I %s', name, conname, pg_get_constraintdef(c.oid))
    from relations r join pg_constraint c on conrelid = r.oid
    where contype in (${kinds}) and conparentid = 0 and coninhcount = 0`;
}
