import { sites } from '@ambit/db/demo';
import { any, objectType, policy, resource, via, where } from '@ambit/permissions';
import { organization } from './organization.ts';

export const site = objectType('site', sites, {
  actions: ['view', 'create', 'update', 'delete', 'share', 'openTicket', 'seeEntryCode'],
  roles: {
    viewer: ['view'],
    technician: ['view', 'openTicket', 'seeEntryCode'],
    manager: ['technician', 'update', 'share'],
  },
  groups: ['manager'],
  reads: ['seeEntryCode'],
});

const ourPremises = via(sites.organizationId, organization, 'member');
const managesParent = via(sites.parentId, site, 'manager');

export const sitePolicy = policy(site, ({ granted }) => ({
  // A role on a site holds on every site below it.
  viewer: via(sites.parentId, site, 'viewer'),
  technician: via(sites.parentId, site, 'technician'),
  manager: managesParent,

  view: any(granted, ourPremises),
  create: any(granted, managesParent),
  update: granted,
  delete: any(granted, managesParent),
  share: granted,
  openTicket: { allow: any(granted, ourPremises), deny: where(sites.closed) },
  seeEntryCode: granted,
}));

export const siteResource = resource(site, {
  section: 'Estate',
  label: sites.name,
  sort: [[sites.name, 'asc']],
  list: [sites.code, sites.parentId, sites.organizationId, sites.address, sites.closed],
  fields: {
    code: { write: { update: false }, help: 'Printed on the site’s stickers, so it never changes.' },
    parentId: { title: 'Part of', choices: 'share', naturalKey: sites.code, childTitle: 'Sites within' },
    entryCode: { read: 'seeEntryCode' },
    // Reopening lifts a deny of `openTicket`, which nobody holds at a closed site.
    closed: { write: 'share', help: 'No ticket can be opened at a closed site.' },
  },
});
