import { objectType, through, where } from '@ambit/permissions';
import { members, organizations, projects } from './schema/index.ts';

const listedAs = (role: typeof members.$inferSelect.role) =>
  through(members.organizationId, members.userId, where(members.role, '=', role));

export const organization = objectType('organization', organizations, {
  actions: ['view', 'create', 'update', 'delete', 'share'],
  roles: { member: ['view'], admin: ['member', 'update', 'share'], owner: ['admin', 'delete'] },
  holders: { member: listedAs('member'), admin: listedAs('admin'), owner: listedAs('owner') },
  asTenant: { members: 'member', active: 'organization' },
  limits: [{ role: 'owner', min: 1, message: 'An organization needs an owner.' }],
  signedIn: false,
});

export const member = objectType('member', members, {
  actions: ['view', 'browse', 'create', 'accept', 'update', 'delete', 'share'],
  reads: ['browse'],
  tenant: [members.organizationId, organization],
});

export const project = objectType('project', projects, {
  actions: ['view', 'create', 'update', 'archive', 'delete', 'share'],
  roles: { viewer: ['view'], editor: ['viewer', 'update'], lead: ['editor', 'archive', 'delete', 'share'] },
  tenant: [projects.organizationId, organization],
  shareLinks: true,
});
