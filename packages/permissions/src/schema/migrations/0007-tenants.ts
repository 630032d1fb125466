import type { Migration } from './migration.ts';

const tenantRoles = [
  // A grant of one of these roles names its `permission`, which no other role of any tenant ever has.
  `create table ambit.tenant_roles (
    id bigint generated always as identity primary key,
    tenant_type text not null,
    tenant_id text not null,
    type text not null,
    name text not null check (name ~ '^[A-Za-z_][A-Za-z0-9_.-]{0,62}$'),
    includes text[] not null,
    permission text not null unique generated always as (name || '@' || id::text) stored,
    unique (tenant_type, tenant_id, type, name)
  )`,
  `create index grants_of_tenant_roles on ambit.grants (permission) where strpos(permission, '@') > 0`,
  // The tenant is the entry's target, so that whoever may share the tenant reads it.
  `alter table ambit.history add column role_type text`,
  `create function ambit.record_tenant_role() returns trigger language plpgsql as $$
  declare
    role ambit.tenant_roles := case tg_op when 'DELETE' then old else new end;
  begin
    insert into ambit.history (event, target_type, target_id, role_type, permission, includes)
    values (case tg_op when 'DELETE' then 'roleRemoved' else 'roleDefined' end,
      role.tenant_type, role.tenant_id, role.type, role.name, role.includes);
    return null;
  end $$`,
  `create trigger record_change after insert or update or delete on ambit.tenant_roles
    for each row execute function ambit.record_tenant_role()`,
  `create trigger keep_record before truncate or update of tenant_type, type, name on ambit.tenant_roles
    execute function ambit.refuse('delete and insert instead, so that the history has it')`,
];

// The function of the same name in "forget deleted rows", but that a tenant's roles now go with it, or follow its key.
const forget = `create or replace function ambit.forget(type text, keys text[], reason text, new_key text default null) returns void
  language plpgsql as $$
  declare
    initiator_before text := current_setting('ambit.initiator', true);
    reason_before text := current_setting('ambit.reason', true);
  begin
    perform set_config('ambit.initiator', '', true), set_config('ambit.reason', reason, true);
    if new_key is null then
      delete from ambit.tenant_roles where tenant_type = forget.type and tenant_id = any (keys);
    else
      update ambit.tenant_roles set tenant_id = new_key where tenant_type = forget.type and tenant_id = any (keys);
    end if;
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
  end $$`;

export const tenants: Migration = {
  name: 'tenants',
  statements: [
    ...tenantRoles,
    forget,
    `create index grants_by_link on ambit.grants (subject_permission) where subject_type = '@user' and subject_permission <> ''`,
  ],
};
