import type { Access, Change, RowId } from '@ambit/permissions';
import { and, arrayOverlaps, eq, inArray, isNull, ne, or, type SQL, sql } from 'drizzle-orm';
import { keyTypeOf } from '../accounts/index.ts';
import { subscriptions, type UserId, userIdOf } from '../schema/index.ts';
import { noticeTables } from './permissions.ts';
import type { Follower, Interest } from './records.ts';
import type { Topic, Topics } from './topics.ts';

/** The active people who subscribe to some of these changes, themselves or through a group. Nobody hears of their own. */
export async function followersOf(
  { users }: Topics,
  access: Access,
  changes: readonly Change[],
): Promise<Follower[]> {
  const { memberships } = users;
  const { resource, rowId, kinds, userId, groupId } = subscriptions;
  const distinct = <Value>(of: (change: Change) => Value): Value[] => [...new Set(changes.map(of))];
  // Looser than `interestIn`, in a shape that the index serves.
  const mayMatch = and(
    inArray(
      resource,
      distinct((change) => change.resource),
    ),
    or(isNull(rowId), sql`${rowId} = any(${sql.param(distinct(({ id }) => String(id)))}::text[])`),
    arrayOverlaps(
      kinds,
      distinct(({ kind }) => kind),
    ),
  );
  const isOther = access.actor.id === null ? undefined : ne(users.key, access.actor.id);
  const found = await noticeTables(access)
    .select({
      userId: sql`${users.key}`.mapWith(userIdOf),
      interests: sql<
        Interest[]
      >`json_agg(json_build_object('resource', ${resource}, 'rowId', ${rowId}, 'kinds', ${kinds}))`,
    })
    .from(subscriptions)
    .leftJoin(memberships, eq(memberships.groupId, groupId))
    .innerJoin(users.table, eq(users.key, sql`coalesce(${userId}, ${memberships.userId})`))
    .where(and(mayMatch, sql`(${users.active})`, isOther))
    .groupBy(users.key);
  return found.filter((follower) => changes.some((change) => interestIn(change, follower)));
}

/** How someone follows a change, if they do. */
export function interestIn(
  { resource, id, kind }: Change,
  { interests }: Follower,
): 'row' | 'type' | undefined {
  const alike = interests.filter((each) => each.resource === resource && each.kinds.includes(kind));
  if (alike.some(({ rowId }) => rowId === String(id))) return 'row';
  return alike.some(({ rowId }) => rowId === null) ? 'type' : undefined;
}

/** For each row, those of these people who surely may do this to it. */
export async function whoAmong(
  { users }: Topics,
  system: Access,
  type: Topic['type'],
  action: string,
  ids: readonly RowId[],
  { userIds, copies }: { userIds: readonly UserId[]; copies?: SQL },
): Promise<UserId[][]> {
  const where = sql`${users.key} = any(${sql.param(userIds.map(String))}::text[]::${sql.raw(keyTypeOf(users.key))}[])`;
  // Room for everyone, even if one id has several copies.
  const limit = userIds.length * ids.length;
  const pages = await system.whoCanEach(type, action, ids, { where, copies, limit });
  return pages.map(({ rows }) =>
    rows.filter(({ conditional }) => !conditional).map(({ id }) => userIdOf(id)),
  );
}

/** So that a later row with the same id starts with no subscribers. */
export async function endSubscriptions(access: Access, deleted: readonly Change[]): Promise<void> {
  if (deleted.length === 0) return;
  const pairs = JSON.stringify(deleted.map(({ resource, id }) => [resource, String(id)]));
  await noticeTables(access)
    .delete(subscriptions)
    .where(sql`(${subscriptions.resource}, ${subscriptions.rowId}) in
    (select pair ->> 0, pair ->> 1 from json_array_elements(${pairs}::text::json) pair)`);
}
