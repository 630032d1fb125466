import { actor, all, any, not, policy, resource, signedIn, via, where } from '@ambit/permissions';
import { users } from '@ambit/server/schema';
import { z } from 'zod';
import { members } from '../schema/index.ts';
import { member, organization } from '../types.ts';

const isAdmin = via(members.organizationId, organization, 'admin');
const adminOrSelf = any(isAdmin, where(members.userId, '=', actor(users.id)));
const aboveOwnRole = all(
  where(members.role, '=', 'owner'),
  not(via(members.organizationId, organization, 'owner')),
);

const keepsOwners = { rule: aboveOwnRole, message: 'Only an owner can change or remove an owner.' };
const addsNoOwner = { rule: not(aboveOwnRole), message: 'Only an owner can invite an owner.' };

export const memberPolicy = policy(
  member,
  ({ can }) => ({
    browse: signedIn,
    view: any(can('browse'), can('accept')),
    create: { allow: isAdmin, after: addsNoOwner },
    accept: all(where(members.userId, 'is null'), where(members.email, '=', actor(users.email))),
    update: { allow: isAdmin, deny: keepsOwners, after: addsNoOwner },
    delete: { allow: adminOrSelf, deny: keepsOwners },
    share: adminOrSelf,
  }),
  { openToOutsiders: ['view', 'accept'] },
);

export const memberResource = resource(member, {
  help: 'Whoever signs in with this address finds the invitation under Members.',
  label: [members.userId, members.email],
  list: [members.organizationId, members.role],
  fields: {
    email: { validate: z.email().toLowerCase(), write: { update: false } },
    userId: { write: false, childTitle: 'Memberships' },
  },
  guards: { create: { message: 'Give the address to invite.', allows: ({ row }) => row.email !== null } },
  actions: {
    accept: {
      permission: 'accept',
      guard: { message: 'This invitation was accepted already.', allows: ({ row }) => row.userId === null },
      run: ({ access }) => ({ userId: Number(access.actor.id), email: null }),
    },
  },
});
