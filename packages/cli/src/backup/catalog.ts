/**
 * Common table expressions for the objects that a backup covers: those in the user's schemas that no
 * extension made. Run with an empty search path, so that Postgres writes every name with its schema.
 */
export const ownObjects = `
  with schemas as (
    select oid, nspname from pg_namespace where nspname !~ '^pg_' and nspname <> 'information_schema'
  ), members as (
    select classid, objid from pg_depend where deptype = 'e'
  ), relations as (
    select *, oid::regclass::text as name from pg_class
    where relnamespace in (select oid from schemas) and (tableoid, oid) not in (table members)
  ), types as (
    select *, oid::regtype::text as name from pg_type
    where typnamespace in (select oid from schemas) and (tableoid, oid) not in (table members)
  ), routines as (
    select * from pg_proc
    where pronamespace in (select oid from schemas) and (tableoid, oid) not in (table members)
  ), sequences as (
    select r.oid, r.name, d.deptype = 'i' as is_identity, d.refobjid as owner, d.refobjsubid as owner_column,
      format_type(seqtypid, null) as type,
      format('increment %s minvalue %s maxvalue %s start %s cache %s %s', seqincrement, seqmin, seqmax,
        seqstart, seqcache, case when seqcycle then 'cycle' end) as options
    from relations r join pg_sequence on seqrelid = r.oid
    left join pg_depend d on d.classid = 'pg_class'::regclass and d.objid = r.oid
      and d.refclassid = 'pg_class'::regclass and d.deptype in ('a', 'i')
  )`;

/** Each table that holds rows, with the columns that are stored rather than computed. */
export const storedTables = `${ownObjects}
  select name, (
    select '(' || string_agg(quote_ident(attname), ', ' order by attnum) || ')' from pg_attribute
    where attrelid = r.oid and attnum > 0 and not attisdropped and attgenerated = ''
  ) as columns
  from relations r where relkind = 'r' order by name`;

/** Anything that a restore could collide with. */
export const anyObject = `${ownObjects} select name from relations order by relkind = 'r' desc, name limit 1`;

/** What a backup could not bring back. It refuses rather than leave them out. */
export const unsupportedObjects = `${ownObjects}
  select pg_describe_object(classid, objid, 0) as name from (
    select classid, objid from pg_depend
    where refclassid = 'pg_namespace'::regclass and refobjid in (select oid from schemas)
      and classid::regclass::text not in ('pg_class', 'pg_type', 'pg_proc', 'pg_extension', 'pg_default_acl')
    union all select 'pg_class'::regclass, oid from relations where relkind = 'f' or relrowsecurity
    union all select 'pg_type'::regclass, oid from types where typtype = 'r' or (typtype = 'b' and typelem = 0)
    union all select 'pg_proc'::regclass, oid from routines where prokind = 'a'
    union all select tableoid, oid from pg_policy
    union all select tableoid, oid from pg_rewrite where rulename <> '_RETURN' and ev_class in (select oid from relations)
    union all select tableoid, oid from pg_cast where oid >= 16384
    union all select tableoid, oid from pg_event_trigger
    union all select 'pg_largeobject'::regclass, oid from pg_largeobject_metadata
  ) found where (classid, objid) not in (table members) limit 5`;
