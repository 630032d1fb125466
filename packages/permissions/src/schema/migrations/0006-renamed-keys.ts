import type { Migration } from './migration.ts';

// The triggers name a table's key columns in text, which Postgres does not keep up to date. With these functions
// the app's writes go on after a migration has renamed, retyped or dropped those columns.
export const renamedKeys: Migration = {
  name: 'renamed keys',
  statements: [
    // Marked immutable so that Postgres works it out once for each statement, as it prepares a trigger's WHEN.
    `create function ambit.has_columns(source regclass, names text[]) returns boolean language plpgsql immutable as $$
    begin
      return pg_catalog.cardinality(names) = (
        select pg_catalog.count(*) from pg_catalog.pg_attribute
        where attrelid = source and attname = any (names::pg_catalog.name[]) and not attisdropped);
    end $$`,
    `grant execute on function ambit.has_columns to public`,

    // `key_sql` for a table whose key columns now have other names, or null if it has no such key any more.
    // They are found by the unique index of this name, or with none by the primary key. `names` are in its order.
    `create function ambit.renamed_key(source regclass, key_sql text, index_name text, names text[]) returns text
    language sql stable as $$
      select format('(select %s from (select %s) r)', key_sql, string_agg(format('r.%I as %I', attname, name), ', '))
      from pg_index join pg_class i on i.oid = indexrelid,
        unnest(names) with ordinality listed (name, place), pg_attribute
      where indrelid = source and indnkeyatts = cardinality(names)
        and case index_name when '' then indisprimary else i.relname = index_name end
        and attrelid = source and attnum = indkey[place::integer - 1]
      having count(*) = cardinality(names)
    $$`,
    `revoke execute on function ambit.renamed_key from public`,

    `create or replace function ambit.follow_rows() returns trigger
    language plpgsql security definer set search_path = pg_catalog, pg_temp
    set datestyle = 'ISO, MDY' set intervalstyle = 'postgres' set extra_float_digits = 1 set bytea_output = 'hex' as $$
    declare
      type text := tg_argv[0];
      key_sql text := tg_argv[1];
      names text[] := tg_argv[3:];
      source regclass := coalesce(pg_partition_root(tg_relid), tg_relid::regclass);
      keys text[];
      new_key text;
    begin
      -- A partition keeps this trigger when it is detached, and its rows then say nothing of the table's.
      if starts_with(tg_name, 'ambit_truncate_partition_') and source = tg_relid then return null; end if;
      if not ambit.has_columns(source, names) then
        key_sql := ambit.renamed_key(source, key_sql, tg_argv[2], names);
      end if;
      -- Where the key cannot be read, the next start attaches new triggers, and then finds the rows that have gone.
      if key_sql is null then return null; end if;
      begin
        if tg_op = 'TRUNCATE' then
          execute format('select %s from (select (null::%s).*) r', key_sql, source);
        elsif tg_level = 'STATEMENT' then
          execute format('select array(select %s from deleted r)', key_sql) into keys;
        else
          execute format('select array[%s] from (select ($1).*) r', key_sql) into keys using old;
          if tg_op = 'UPDATE' then
            execute format('select %s from (select ($1).*) r', key_sql) into new_key using new;
          end if;
        end if;
      exception when undefined_function or datatype_mismatch then
        return null;
      end;
      if new_key = keys[1] then return null; end if;

      perform ambit.refuse_unseen_grants(type, keys);
      if tg_op = 'TRUNCATE' then
        perform ambit.forget_missing(type, source, key_sql, 'The table was truncated');
      else
        perform ambit.forget(
          type, keys, case tg_op when 'UPDATE' then 'The row''s key changed' else 'The row was deleted' end, new_key);
      end if;
      return null;
    end $$`,
  ],
};
