import { type Access, unrestricted } from '@ambit/permissions';
import { and, eq, inArray, isNotNull } from 'drizzle-orm';
import type { UserId } from '../schema/index.ts';
import { groups, type User } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import type { Membership } from './provider-claims.ts';

// Both write through the group resource, so that the group's history has the change and its reason.

export async function joinDefaultGroups({ catalog }: Services, access: Access, user: User): Promise<void> {
  const system = unrestricted(access, 'every new account joins its default groups, whoever made it');
  const defaults = await system.db
    .select({ id: groups.id })
    .from(groups)
    .where(inArray(groups.defaultFor, ['everyone', user.kind]))
    .orderBy(groups.id);
  for (const { id } of defaults) {
    await catalog()
      .open(system.access, 'group')
      .link({ id, values: { members: { add: [user.id] } }, reason: 'A default group for new accounts' });
  }
}

/** Makes a user a member of just those mapped groups that their provider names. Other groups, and those of which it is silent, are left alone. */
export async function followClaimedGroups(
  { catalog, users: { memberships } }: Services,
  access: Access,
  userId: UserId,
  isMember: Membership,
): Promise<void> {
  const system = unrestricted(access, 'the identity provider decides who is in a mapped group');
  const mapped = await system.db
    .select({ id: groups.id, ssoName: groups.ssoName, member: memberships.userId })
    .from(groups)
    .leftJoin(memberships, and(eq(memberships.groupId, groups.id), eq(memberships.userId, userId)))
    .where(isNotNull(groups.ssoName))
    .orderBy(groups.id);
  for (const { id, ssoName, member } of mapped) {
    const belongs = isMember(ssoName ?? '');
    if (belongs === undefined || belongs === (member !== null)) continue;
    const members = belongs ? { add: [userId] } : { remove: [userId] };
    await catalog()
      .open(system.access, 'group')
      .link({ id, values: { members }, reason: 'Groups from single sign-on' });
  }
}
