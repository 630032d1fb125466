import type { Migration } from './migration.ts';

export const grantsAndRoles: Migration = {
  name: 'grants and roles',
  statements: [
    `create table ambit.grants (
      id bigint generated always as identity primary key,
      target_type text not null,
      target_id text,
      permission text not null,
      subject_type text not null,
      subject_id text not null default '',
      subject_permission text not null default '',
      subject text not null
        generated always as (subject_type || '#' || subject_permission || ':' || subject_id) stored,
      expires_at timestamptz,
      created_at timestamptz not null default now()
    )`,
    `create unique index grants_by_target on ambit.grants (target_type, target_id, subject, permission)
      include (expires_at) nulls not distinct`,
    `create index grants_by_subject on ambit.grants (subject, target_type, permission, target_id)
      include (expires_at)`,
    `create index grants_type_wide on ambit.grants (subject, target_type) where target_id is null`,
    `create index grants_by_subject_row on ambit.grants (subject_type, subject_id)`,

    `create table ambit.roles (
      type text not null,
      name text not null check (name ~ '^[A-Za-z_][A-Za-z0-9_.-]{0,62}$'),
      includes text[] not null,
      primary key (type, name)
    )`,

    `create table ambit.history (
      id bigint generated always as identity primary key,
      at timestamptz not null default statement_timestamp(),
      event text not null check (event in ('granted', 'changed', 'revoked', 'rowGone', 'roleDefined', 'roleRemoved')),
      initiator text default nullif(current_setting('ambit.initiator', true), ''),
      reason text not null default coalesce(
        nullif(current_setting('ambit.reason', true), ''),
        'Changed in SQL by the database user ' || session_user
      ),
      target_type text not null,
      target_id text,
      permission text,
      subject_type text,
      subject_id text,
      subject_permission text,
      expires_at timestamptz,
      includes text[]
    )`,
    `create index history_by_target on ambit.history (target_type, target_id, id)`,
    `create index history_by_subject on ambit.history (subject_type, subject_id, id)`,
    `create index history_by_initiator on ambit.history (initiator, id) where initiator is not null`,

    `create function ambit.refuse() returns trigger language plpgsql as $$
    begin
      raise exception '% is not allowed on ambit.%: %', tg_op, tg_table_name, tg_argv[0];
    end $$`,
    `create trigger append_only before update or delete or truncate on ambit.history
      execute function ambit.refuse('the history is append-only')`,

    // The database writes the history, so that no way of changing a grant or a role can leave it out.
    `create function ambit.record_grants() returns trigger language plpgsql as $$
    begin
      insert into ambit.history
        (event, target_type, target_id, permission, subject_type, subject_id, subject_permission, expires_at)
      select tg_argv[0], target_type, target_id, permission, subject_type, subject_id, subject_permission, expires_at
      from changed order by id;
      return null;
    end $$`,
    `create trigger record_insert after insert on ambit.grants referencing new table as changed
      execute function ambit.record_grants('granted')`,
    `create trigger record_update after update on ambit.grants referencing new table as changed
      execute function ambit.record_grants('changed')`,
    `create trigger record_delete after delete on ambit.grants referencing old table as changed
      execute function ambit.record_grants('revoked')`,
    `create trigger keep_record
      before truncate or update of target_type, target_id, permission, subject_type, subject_id, subject_permission
      on ambit.grants execute function ambit.refuse('delete and insert instead, so that the history has it')`,

    `create function ambit.record_role() returns trigger language plpgsql as $$
    begin
      if tg_op = 'DELETE' then
        insert into ambit.history (event, target_type, permission, includes)
        values ('roleRemoved', old.type, old.name, old.includes);
      else
        insert into ambit.history (event, target_type, permission, includes)
        values ('roleDefined', new.type, new.name, new.includes);
      end if;
      return null;
    end $$`,
    `create trigger record_change after insert or update or delete on ambit.roles
      for each row execute function ambit.record_role()`,
    `create trigger keep_record before truncate or update of type, name on ambit.roles
      execute function ambit.refuse('delete and insert instead, so that the history has it')`,
  ],
};
