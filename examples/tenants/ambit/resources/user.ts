import { actor, all, any, policy, through, via, where } from '@ambit/permissions';
import { user } from '@ambit/server';
import { users } from '@ambit/server/schema';
import { members } from '../schema/index.ts';
import { member, organization } from '../types.ts';

const oneself = where(users.id, '=', actor(users.id));
const isColleague = via(through(members.userId, members.id), member, 'browse');
const inOwnOrganization = via(through(members.userId, members.organizationId), organization, 'owner');

export const userPolicy = policy(user, ({ can }) => ({
  view: any(oneself, isColleague),
  list: can('view'),
  seeDetails: oneself,
  update: oneself,
  editProfile: oneself,
  manageTokens: all(where(users.service), inOwnOrganization),
}));
