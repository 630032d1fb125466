import type { Migration } from './migration.ts';

export const forgetDeletedRows: Migration = {
  name: 'forget deleted rows',
  statements: [
    // Removes the grants on some rows and to them. With `new_key`, the one row lives on, and they follow it.
    `create function ambit.forget(type text, keys text[], reason text, new_key text default null) returns void
    language plpgsql as $$
    declare
      initiator_before text := current_setting('ambit.initiator', true);
      reason_before text := current_setting('ambit.reason', true);
    begin
      perform set_config('ambit.initiator', '', true), set_config('ambit.reason', reason, true);
      with gone as (
        delete from ambit.grants
        where target_type = type and target_id = any (keys) or subject_type = type and subject_id = any (keys)
        returning *
      )
      insert into ambit.grants
        (target_type, target_id, permission, subject_type, subject_id, subject_permission, expires_at)
      select
        target_type, case when target_type = type and target_id = any (keys) then new_key else target_id end,
        permission,
        subject_type, case when subject_type = type and subject_id = any (keys) then new_key else subject_id end,
        subject_permission, expires_at
      from gone where new_key is not null
      on conflict do nothing;
      -- Marks where both of a row's histories end, so that a later row with its key is not taken for it.
      insert into ambit.history (event, target_type, target_id)
      select 'rowGone', type, key from unnest(keys) key, lateral (
        (select id, event from ambit.history where target_type = type and target_id = key order by id desc limit 1)
        union all select 0, 'rowGone' order by id desc limit 1
      ) latest
      where latest.event <> 'rowGone'
        or exists (select from ambit.history where subject_type = type and subject_id = key and id > latest.id)
        or type = '@user' and exists (select from ambit.history where initiator = key and id > latest.id);
      insert into ambit.row_changes (type, row_id, kind)
      select type, key, 'delete' from unnest(keys) key
      where 'delete' <> (
        select kind from ambit.row_changes past where past.type = forget.type and row_id = key order by id desc limit 1
      );
      perform set_config('ambit.initiator', coalesce(initiator_before, ''), true),
        set_config('ambit.reason', coalesce(reason_before, ''), true);
    end $$`,

    // `key_sql`, here and below, gives the canonical key of a row named r.
    `create function ambit.forget_missing(type text, source regclass, key_sql text, reason text) returns void
    language plpgsql as $$
    declare
      keys text[];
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
      perform ambit.forget(type, keys, reason);
    end $$`,

    // It runs as its owner, so that whoever may delete from the app's table needs no rights on this schema.
    `create function ambit.follow_rows() returns trigger
    language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
    declare
      type text := tg_argv[0];
      key_sql text := tg_argv[1];
      key_of_row text := format('select %s from (select ($1).*) r', key_sql);
      old_key text;
      new_key text;
      keys text[];
    begin
      if tg_op = 'TRUNCATE' then
        perform ambit.forget_missing(
          type, coalesce(pg_partition_root(tg_relid), tg_relid::regclass), key_sql, 'The table was truncated');
      elsif tg_level = 'STATEMENT' then
        execute format('select array(select %s from deleted r)', key_sql) into keys;
        perform ambit.forget(type, keys, 'The row was deleted');
      else
        execute key_of_row into old_key using old;
        if tg_op = 'DELETE' then
          perform ambit.forget(type, array[old_key], 'The row was deleted');
        else
          execute key_of_row into new_key using new;
          perform ambit.forget(type, array[old_key], 'The row''s key changed', new_key);
        end if;
      end if;
      return null;
    end $$`,
    `revoke execute on function ambit.follow_rows, ambit.forget, ambit.forget_missing from public`,
  ],
};
