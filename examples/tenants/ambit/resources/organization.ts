import { any, policy, resource, signedIn, through, via } from '@ambit/permissions';
import { members, organizations } from '../schema/index.ts';
import { member, organization } from '../types.ts';

const isInvited = via(through(members.organizationId, members.id), member, 'accept');

export const organizationPolicy = policy(
  organization,
  ({ granted, holds }) => ({
    view: any(holds('member'), isInvited),
    create: signedIn,
    update: granted,
    delete: granted,
    share: granted,
  }),
  { openToOutsiders: ['view'] },
);

export const organizationResource = resource(organization, { label: organizations.name, creator: 'owner' });
