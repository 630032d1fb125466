import { actor, all, any, not, type Policy, policy, staff, through, via, where } from '@ambit/permissions';
import { memberships, users } from '../schema/index.ts';
import type { UserTable } from '../services/index.ts';
import { group, user, viewing } from './types.ts';

const oneself = where(users.id, '=', actor(users.id));
const notAbove = all(staff, where(users.rank, '<=', actor(users.rank)));
const below = all(staff, where(users.rank, '<', actor(users.rank)));
const ordinary = not(where(users.superuser));

// `administer`, `manageTokens`, `delete` and `share` have no rule, which leaves them to superusers. Rank says nothing
// of the grants that an account holds, so whoever could change its address might gain by taking it over.
const userPolicy = policy(user, ({ granted, can }) => ({
  view: any(oneself, notAbove, granted),
  list: any(all(staff, can('view')), granted),
  seeDetails: any(oneself, granted),
  create: all(granted, notAbove, ordinary),
  update: any(can('editProfile'), can('manage')),
  editProfile: oneself,
  manage: all(granted, below, ordinary),
  viewAs: all(granted, can('view'), can('seeDetails')),
}));

export function groupPolicyOf(types: UserTable['types'], members: UserTable['memberships']): Policy {
  // A row in `memberships` has no end, so only someone who has one may add one: a grant of `member`
  // that ends on Friday must not turn into a membership that never expires.
  const nonExpiringMember = via(through(members.groupId, members.userId), types.user, 'editProfile');
  return policy(types.group, ({ granted, can }) => ({
    view: any(staff, granted),
    list: any(staff, granted),
    create: granted,
    update: granted,
    share: all(granted, nonExpiringMember),
    delete: all(granted, can('share')),
  }));
}

export const viewingPolicy = policy(viewing, ({ granted }) => ({ view: granted, list: granted }));

export const accountPolicies = [userPolicy, groupPolicyOf({ user, group }, memberships), viewingPolicy];
