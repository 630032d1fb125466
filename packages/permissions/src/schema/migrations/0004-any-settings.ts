import type { Migration } from './migration.ts';

/** As its owner, so that whoever may use this schema needs no rights on the tables that it reads. */
const AS_OWNER = 'language plpgsql security definer set search_path = pg_catalog, pg_temp';
const STANDARD_FORMATS = `set datestyle = 'ISO, MDY' set intervalstyle = 'postgres'
  set extra_float_digits = 1 set bytea_output = 'hex'`;

// A function's SET clause lasts for the call alone, so it serves in the app's own queries and behind a pooler.
const IN_UTC = `language plpgsql stable strict parallel safe ${STANDARD_FORMATS} set timezone = 'UTC'`;
const formats = [
  `create function ambit.as_text(value anyelement) returns text ${IN_UTC} as $$ begin return value::text; end $$`,
  `create function ambit.as_json_in_utc(value anyelement) returns json ${IN_UTC} as $$ begin return to_json(value); end $$`,
  // For times and floats, of which a page has hundreds. Reading the settings is quicker than changing them.
  `create function ambit.as_json(value anyelement) returns json language plpgsql stable strict parallel safe as $$
  begin
    if pg_catalog.current_setting('timezone') in ('UTC', 'Etc/UTC')
      and pg_catalog.current_setting('extra_float_digits') in ('1', '2', '3') then
      return pg_catalog.to_json(value);
    end if;
    return ambit.as_json_in_utc(value);
  end $$`,
  `create function ambit.as_interval(value text) returns interval ${IN_UTC} as $$ begin return value::interval; end $$`,
];

// Locks until the transaction ends, as advisory locks do, but any number of them: those live in shared memory.
// A second writer of one id waits on the unique index. The rows are deleted at commit, so the table stays empty.
const locks = [
  `create table ambit.held_locks (id bigint primary key)`,
  `create function ambit.take_locks(ids bigint[]) returns void ${AS_OWNER} as $$
  begin
    insert into ambit.held_locks select distinct id from unnest(ids) id order by id
    on conflict (id) do update set id = excluded.id where false;
  end $$`,
  `create function ambit.release_lock() returns trigger ${AS_OWNER} set enable_seqscan = off as $$
  begin
    delete from ambit.held_locks where id = new.id;
    return null;
  end $$`,
  `create constraint trigger release after insert on ambit.held_locks initially deferred
    for each row execute function ambit.release_lock()`,
];

/*
 * The app may delete a row under REPEATABLE READ, where the trigger cannot see a grant made since the snapshot,
 * and would leave it behind. So each new grant updates a marker, chosen by a hash of each row that it names, and
 * the trigger tries to lock that marker. If it has changed, Postgres fails the delete with a serialization
 * failure, as a foreign key would. Each hash has several markers, one for each lane, and a transaction takes
 * a lane to itself, so grants do not wait for one another.
 */
const [HASHES, LANES] = [256, 16];
const hashOf = (type: string, key: string): string => `(hashtext(${type} || ':' || ${key}) & ${HASHES - 1})`;
const markers = [
  `create table ambit.grant_markers (hash integer, lane integer, changed_by xid8, primary key (hash, lane))`,
  `insert into ambit.grant_markers (hash, lane)
    select * from generate_series(0, ${HASHES - 1}) hash, generate_series(0, ${LANES - 1}) lane`,
  `create function ambit.mark_grants() returns trigger ${AS_OWNER} as $$
  declare
    own_lane integer := nullif(current_setting('ambit.lane', true), '');
  begin
    if not exists (select from changed) then return null; end if;
    for free in 0..${LANES - 1} loop
      exit when own_lane is not null;
      if pg_try_advisory_xact_lock(hashtext('ambit.lanes'), free) then own_lane := free; end if;
    end loop;
    if own_lane is null then
      own_lane := pg_backend_pid() % ${LANES};
      perform pg_advisory_xact_lock(hashtext('ambit.lanes'), own_lane);
    end if;
    perform set_config('ambit.lane', own_lane::text, true);
    update ambit.grant_markers set changed_by = pg_current_xact_id()
    where lane = own_lane and changed_by is distinct from pg_current_xact_id() and hash = any (array(
      select ${hashOf('target_type', 'target_id')} from changed
      union select ${hashOf('subject_type', 'subject_id')} from changed));
    return null;
  end $$`,
  `create trigger mark_insert after insert on ambit.grants referencing new table as changed
    execute function ambit.mark_grants()`,
  // With no keys, it asks about every row.
  `create function ambit.refuse_unseen_grants(type text, keys text[]) returns void language plpgsql as $$
  begin
    if current_setting('transaction_isolation') like 'read %' then return; end if;
    begin
      perform from ambit.grant_markers
      where keys is null or hash = any (array(select distinct ${hashOf('type', 'key')} from unnest(keys) key))
      for share skip locked;
      -- Undoes the block, which frees the markers at once.
      raise sqlstate 'AM000';
    exception when sqlstate 'AM000' then null;
    end;
  end $$`,
  `revoke execute on function ambit.mark_grants, ambit.refuse_unseen_grants, ambit.release_lock from public`,
];

// These replace the functions of the same names, which took a row that they could not see for one that is gone.
const forgetting = [
  `create or replace function ambit.forget_missing(type text, source regclass, key_sql text, reason text)
  returns void language plpgsql as $$
  declare
    keys text[];
    is_empty boolean := pg_relation_size(source) = 0
      and not exists (select from pg_inherits where inhparent = source);
  begin
    execute format(
      'select array(
        select target_id from ambit.grants where target_type = $1 and target_id is not null
        union select target_id from ambit.history where target_type = $1 and target_id is not null
        union select subject_id from ambit.grants where subject_type = $1
        union select subject_id from ambit.history where subject_type = $1
        union select initiator from ambit.history where $1 = ''@user'' and initiator is not null
        union select row_id from ambit.row_changes where type = $1
        except select %s from %s r)', key_sql, source
    ) into keys using type;
    if is_empty or not row_security_active(source) then
      perform ambit.forget(type, keys, reason);
    elsif exists (
      select from ambit.grants
      where target_type = type and target_id = any (keys) or subject_type = type and subject_id = any (keys)
    ) then
      raise exception 'Row security on % applies to the role %, so Ambit cannot tell whether some rows that have grants are hidden or gone. No grant was removed. Exempt that role (ALTER ROLE % BYPASSRLS), and try again.',
        source, quote_ident(current_user), quote_ident(current_user) using errcode = 'AM001';
    end if;
  end $$`,
  `create or replace function ambit.follow_rows() returns trigger ${AS_OWNER} ${STANDARD_FORMATS} as $$
  declare
    type text := tg_argv[0];
    key_sql text := tg_argv[1];
    key_of_row text := format('select %s from (select ($1).*) r', key_sql);
    old_key text;
    new_key text;
    keys text[];
  begin
    if tg_op = 'TRUNCATE' then
      perform ambit.refuse_unseen_grants(type, null);
      perform ambit.forget_missing(
        type, coalesce(pg_partition_root(tg_relid), tg_relid::regclass), key_sql, 'The table was truncated');
      return null;
    elsif tg_level = 'STATEMENT' then
      execute format('select array(select %s from deleted r)', key_sql) into keys;
    else
      execute key_of_row into old_key using old;
      keys := array[old_key];
      if tg_op = 'UPDATE' then execute key_of_row into new_key using new; end if;
    end if;
    perform ambit.refuse_unseen_grants(type, keys);
    perform ambit.forget(
      type, keys, case tg_op when 'UPDATE' then 'The row''s key changed' else 'The row was deleted' end, new_key);
    return null;
  end $$`,
];

export const anySettings: Migration = {
  name: 'any settings',
  statements: [
    ...formats,
    ...locks,
    `grant execute on function ambit.as_text, ambit.as_json, ambit.as_json_in_utc, ambit.as_interval, ambit.take_locks to public`,
    ...markers,
    ...forgetting,
  ],
};
