import type { Database } from '@ambit/server/database';
import { type SQL, sql } from 'drizzle-orm';
import { ROLE_PREFIX } from './plan.ts';
import { grantIn, recorded } from './recorded.ts';

/** Its grant went with its row. It was not revoked here, so a new row with that key gets it, as in guardian. */
const lostWithRow = sql`
  not exists (select from ambit.grants where id = grant_id) and exists (
    select from ambit.history history where event = 'rowGone' and at >= copied_at
      and (history.target_type, history.target_id) = (copy.target_type, copy.target_id))`;

/** When a row's key changes, Ambit makes its grants anew under the new key, and they are then no known copies. */
const movedWithKey = sql`
  select id from ambit.grants moved
  where starts_with(permission, ${ROLE_PREFIX}) and not exists (select from ambit.django_copies where grant_id = id)
    and exists (
      select from ambit.history history
      where (history.subject_type, history.subject_id) = (moved.subject_type, moved.subject_id)
        and event = 'granted' and reason = 'The row''s key changed' and at >= moved.created_at
        and ${grantIn('history')} = ${grantIn('moved')})`;

/**
 * Removes the copies that none of the queries gives, and counts their grants. The triggers have seen to most, but
 * not while they were detached, nor where a policy or a model's table has changed.
 */
export function removeOutdated(db: Database, wanted: SQL[]): Promise<number> {
  const isWanted =
    wanted.length === 0
      ? sql`false`
      : sql`exists (select from (${sql.join(wanted, sql` union all `)}) wanted
          where (wanted.source, wanted.source_id) = (copy.source, copy.source_id)
            and ${grantIn('wanted')} = ${grantIn('copy')})`;
  return recorded(
    db,
    'No longer in Django',
    sql`with outdated as (
        select grant_id from ambit.django_copies copy where not ${isWanted}
        union all select grant_id from ambit.django_copies copy where ${lostWithRow}
      ), forgotten as (
        delete from ambit.django_copies where grant_id in (table outdated)
      ), removed as (
        delete from ambit.grants where id in (table outdated union all ${movedWithKey}) returning id
      )
      select count(*)::int from removed`,
  );
}
