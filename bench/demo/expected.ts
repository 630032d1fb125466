import type { Database } from '@ambit/db';

export interface VisibleTickets {
  count: number;
  /** The ids on the first page. */
  newest: number[];
}

/** The tickets that an account sees, by the demo's policy written out as plain joins. */
export async function visibleTickets({ $client: sql }: Database, account: string): Promise<VisibleTickets> {
  const [found] = await sql`
    with recursive me as (select * from ambit_accounts.users where email = ${`${account}@example.com`}),
    my_firms as (select organization_id as id from demo.organization_members where user_id = (select id from me)),
    direct as (
      select * from ambit.grants where coalesce(expires_at > now(), true) and subject = any (array(
        select '@user#:' || id from me
        union select 'group#member:' || group_id from ambit_accounts.memberships where user_id = (select id from me)
        union select 'organization#member:' || id from my_firms))),
    my_sites (id, permission) as (
      select sites.id, permission from demo.sites join direct
        on target_type = 'site' and coalesce(target_id = sites.id::text, true)
      union select sites.id, permission from demo.sites join my_sites on parent_id = my_sites.id),
    held as (
      select * from direct union all select * from ambit.grants where coalesce(expires_at > now(), true)
        and subject = any (array(select 'site#manager:' || id from my_sites where permission = 'manager'))),
    visible as (
      select id, created_at from demo.tickets
      where (select superuser from me) or (select id from me) in (created_by, assignee_id)
        or exists (select from held where target_type = 'ticket' and target_id is null)
        or id::text in (select target_id from held where target_type = 'ticket')
        or site_id in (select id from my_sites where permission = 'manager')
        or not restricted and site_id in (
          select id from my_sites union select id from demo.sites where organization_id in (table my_firms)))
    select (select count(*)::int from visible) as count,
      to_json(array(select id from visible order by created_at desc, id desc limit 50)) as newest`;
  return { count: found?.count, newest: found?.newest };
}
