import { users } from '@ambit/db/schema';
import {
  type Ambit,
  all,
  any,
  createAmbit,
  createCatalog,
  type Database,
  not,
  objectType,
  policy,
  resource,
  through,
  via,
  where,
} from '@ambit/permissions';
import { members, organizations, sites, teams, tickets } from './tables.ts';

const team = objectType('team', teams, {
  actions: [],
  roles: { member: [] },
  holders: { member: through(members.teamId, members.userId) },
  groups: ['member'],
});
const organization = objectType('organization', organizations, {
  actions: ['view'],
  roles: { viewer: ['view'] },
});
const site = objectType('site', sites, { actions: ['view'], roles: { viewer: ['view'] } });
export const ticket = objectType('ticket', tickets, {
  actions: ['view', 'update', 'delete', 'share'],
  roles: { viewer: ['view'], owner: ['view', 'update', 'delete', 'share'], banned: [] },
  holders: { owner: tickets.createdBy },
});

/** The rule that the peers have too; `extended` adds inheritance down the tree of sites, and a deny. */
export function benchAmbit(db: Database, { extended = false } = {}): Ambit {
  const { id: key, active, superuser, staff, name: label } = users;
  const fromAbove = [
    via(sites.organizationId, organization, 'view'),
    ...(extended ? [via(sites.parentId, site, 'view')] : []),
  ];
  return createAmbit({
    db,
    users: { table: users, key, active, superuser, staff, label },
    policies: [
      policy(team, () => ({})),
      policy(organization, ({ granted }) => ({ view: granted })),
      policy(site, ({ granted }) => ({ view: any(granted, ...fromAbove) })),
      policy(ticket, ({ granted, holds }) => {
        const allow = any(granted, all(not(where(tickets.restricted)), via(tickets.siteId, site, 'view')));
        return {
          view: extended ? { allow, deny: holds('banned') } : allow,
          update: granted,
          delete: granted,
          share: granted,
        };
      }),
    ],
  });
}

export const resources = {
  site: resource(site, { label: sites.name, sort: [[sites.name, 'asc']] }),
  ticket: resource(ticket, { label: tickets.title, sort: [[tickets.createdAt, 'desc']] }),
};
export const catalog = createCatalog(Object.values(resources));
