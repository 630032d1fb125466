import { resource } from '@ambit/permissions';
import { groups, memberships } from '../schema/index.ts';
import { group } from './types.ts';

export const groupResource = resource(group, {
  section: 'People',
  label: groups.name,
  sort: [[groups.name, 'asc']],
  fields: {
    description: { multiline: true },
    // Both decide who joins, without anyone adding them.
    defaultFor: { help: 'New accounts of this kind join the group.', write: 'administer' },
    ssoName: {
      title: 'Single sign-on name',
      help: 'At each single sign-on, people join or leave as their provider lists this name or not.',
      read: 'update',
      write: 'administer',
    },
  },
  links: { members: { from: memberships.groupId, to: memberships.userId, write: 'share' } },
});
