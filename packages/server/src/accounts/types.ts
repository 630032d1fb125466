import { objectType, through } from '@ambit/permissions';
import { groups, memberships, users, viewings } from '../schema/index.ts';

export const user = objectType('user', users, {
  actions: [
    'view',
    'list',
    'seeDetails',
    'create',
    'update',
    'editProfile',
    'manage',
    'administer',
    'delete',
    'share',
    'viewAs',
    'manageTokens',
  ],
  roles: { viewer: ['view', 'list'], manager: ['viewer', 'seeDetails', 'create', 'manage'] },
  reads: ['seeDetails'],
});

export const groupPermissions = {
  actions: ['view', 'list', 'create', 'update', 'administer', 'delete', 'share'],
  roles: { member: ['view'], manager: ['view', 'list', 'update', 'share'] },
  groups: ['member'],
} as const;

export const group = objectType('group', groups, {
  ...groupPermissions,
  holders: { member: through(memberships.groupId, memberships.userId) },
});

export const viewing = objectType('viewing', viewings, { actions: ['view', 'list'] });
