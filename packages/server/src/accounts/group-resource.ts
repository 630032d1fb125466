import { resource } from '@ambit/permissions';
import { groups, type memberships } from '../schema/index.ts';
import type { Users } from '../services/index.ts';
import type { group } from './types.ts';

export function groupResource(users: Users) {
  // Typed as on the ready-made table. On a project's own, a member's key may have another type, and
  // there are no default groups, since Ambit does not hear of new accounts.
  const type = users.types.group as typeof group;
  const members = users.memberships as typeof memberships;
  const defaultFor = { help: 'New accounts of this kind join the group.', write: 'administer' } as const;
  return resource(type, {
    section: 'People',
    label: groups.name,
    sort: [[groups.name, 'asc']],
    fields: {
      description: { multiline: true },
      // Both decide who joins, without anyone adding them.
      defaultFor: (users.config.users ? false : defaultFor) as typeof defaultFor,
      ssoName: {
        title: 'Single sign-on name',
        help: 'At each single sign-on, people join or leave as their provider lists this name or not.',
        read: 'update',
        write: 'administer',
      },
    },
    links: { members: { from: members.groupId, to: members.userId, write: 'share' } },
  });
}
