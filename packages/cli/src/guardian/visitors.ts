import type { Database } from '@ambit/server/database';
import { sql } from 'drizzle-orm';
import { tableOf } from './models.ts';
import type { Plan } from './plan.ts';
import type { Site } from './site.ts';

/** The types on which guardian's anonymous user has a grant, of its own or through a group. */
export async function typesOpenToVisitors(db: Database, site: Site, plan: Plan): Promise<string[]> {
  if (!site.anonymous || !plan.anonymousType) return [];
  const { relation, user, group } = site.django.memberships;
  const rows = await db.execute<{ type: string }>(sql`
    select distinct target_type as type from ambit.grants
    where subject_type = ${plan.anonymousType} or subject_type = ${plan.groupType ?? ''} and subject_id in (
      select ${sql.identifier(group)}::text from ${tableOf(relation)}
      where ${sql.identifier(user)}::text = ${site.anonymous.key})
    order by 1`);
  return rows.map(({ type }) => type);
}
