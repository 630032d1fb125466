import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  actor,
  all,
  any,
  everyone,
  first,
  not,
  objectType,
  policy,
  resource,
  signedIn,
  staff,
  through,
  via,
  where,
} from '../../src/index.ts';
import * as t from './desk-tables.ts';

const crud = ['view', 'create', 'update', 'delete'] as const;

const user = objectType('user', t.users, { actions: ['view', 'list'] });
export const site = objectType('site', t.sites, {
  actions: [...crud, 'share', 'openTicket', 'manage'],
  roles: {
    viewer: ['view'],
    technician: ['view', 'openTicket'],
    manager: ['technician', 'manage', 'update', 'delete'],
  },
  reads: ['manage'],
});
const device = objectType('device', t.devices, { actions: crud });
export const ticket = objectType('ticket', t.tickets, {
  actions: [...crud, 'share', 'seeCosts', 'seeCreation', 'assign', 'tag'],
  roles: {
    viewer: ['view'],
    editor: ['view', 'update'],
    owner: ['editor', 'delete', 'share', 'seeCreation'],
  },
  holders: { owner: t.tickets.createdBy, editor: t.tickets.assigneeId },
  reads: ['seeCosts', 'seeCreation'],
});
export const comment = objectType('comment', t.comments, {
  actions: crud,
  roles: { author: ['update', 'delete'] },
  holders: { author: t.comments.authorId },
});
export const label = objectType('label', t.labels, { actions: ['view', 'create'] });
const project = objectType('project', t.projects, {
  actions: ['view', 'create', 'update', 'share'],
  roles: { member: ['view', 'update'] },
  holders: { member: through(t.members.projectId, t.members.userId) },
});
export const enquiry = objectType('enquiry', t.enquiries, { actions: ['view', 'create', 'update'] });
const article = objectType('article', t.articles, { actions: crud });

const managesSite = via(t.tickets.siteId, site, 'manage');

export const policies = [
  policy(user, () => ({ view: any(staff, where(t.users.id, '=', actor(t.users.id))), list: staff })),
  policy(site, ({ granted }) => ({
    view: granted,
    update: granted,
    delete: granted,
    openTicket: granted,
    manage: granted,
  })),
  policy(device, () => ({
    view: via(t.devices.siteId, site, 'view'),
    create: via(t.devices.siteId, site, 'manage'),
    delete: via(t.devices.siteId, site, 'manage'),
  })),
  policy(ticket, ({ granted }) => ({
    view: any(granted, all(not(where(t.tickets.restricted)), via(t.tickets.siteId, site, 'view'))),
    create: via(t.tickets.siteId, site, 'openTicket'),
    update: any(granted, managesSite),
    delete: any(granted, managesSite),
    share: granted,
    seeCosts: managesSite,
    seeCreation: granted,
    assign: managesSite,
    tag: via(t.tickets.siteId, site, 'openTicket'),
  })),
  policy(comment, ({ granted }) => ({
    view: all(via(t.comments.ticketId, ticket, 'view'), any(staff, not(where(t.comments.internal)))),
    create: via(t.comments.ticketId, ticket, 'view'),
    update: granted,
    delete: any(granted, via(t.comments.ticketId, ticket, 'assign')),
  })),
  policy(label, () => ({
    view: any(
      all(signedIn, where(t.labels.ownerId, 'is null')),
      where(t.labels.ownerId, '=', actor(t.users.id)),
    ),
    create: staff,
  })),
  policy(project, ({ granted }) => ({ view: granted, create: staff, update: granted, share: granted })),
  policy(enquiry, () => ({ view: staff, create: everyone, update: staff })),
  policy(article, () => ({
    view: any(signedIn, first(5, everyone, [[t.articles.id, 'asc']])),
    create: staff,
    update: staff,
    delete: staff,
  })),
];

const day = 24 * 60 * 60 * 1000;
const olderThanThreeYears = {
  message: 'Only tickets over three years old may be deleted.',
  allows: ({ row }: { row: { createdAt: Date } }) => Date.now() - row.createdAt.getTime() > 3 * 365.25 * day,
};

export const resources = {
  user: resource(user, { fields: { superuser: false } }),
  site: resource(site, { fields: { budget: { read: 'manage' } } }),
  device: resource(device),
  ticket: resource(ticket, {
    label: t.tickets.title,
    fields: {
      siteId: { references: site, choices: 'openTicket', naturalKey: t.sites.code },
      deviceId: { dependsOn: { siteId: t.devices.siteId }, naturalKey: t.devices.name },
      assigneeId: { naturalKey: t.users.email, choices: { where: eq(t.users.staff, true) } },
      cost: { read: 'seeCosts', write: 'seeCosts' },
      secret: { read: 'seeCreation' },
      createdBy: { stamp: 'create', write: { create: 'assign' } },
      createdAt: { stamp: 'create', read: 'seeCreation' },
      updatedBy: { stamp: 'update' },
      updatedAt: { stamp: 'update' },
    },
    links: {
      labels: {
        from: t.ticketLabels.ticketId,
        to: t.ticketLabels.labelId,
        write: 'tag',
        naturalKey: t.labels.name,
        findOrCreate: true,
        fields: { pinned: {}, note: {}, addedBy: { stamp: 'create' } },
        limits: [
          { max: 3, where: eq(t.ticketLabels.pinned, true), message: 'At most three labels can be pinned.' },
        ],
      },
      favourite: {
        from: t.favourites.ticketId,
        to: t.favourites.userId,
        own: true,
        limits: [{ max: 2, per: [t.favourites.userId], message: 'You can keep two favourites.' }],
      },
    },
    guards: { delete: olderThanThreeYears },
    actions: {
      close: {
        title: 'Close ticket',
        permission: 'update',
        guard: { message: 'It is closed already.', allows: ({ row }) => row.status === 'open' },
        input: z.object({
          note: z
            .string()
            .min(1)
            .transform((note) => `Closed: ${note}`),
        }),
        async run({ row, input, open }) {
          await open('comment').create({ values: { ticketId: row.id, body: input.note } });
          return { status: 'closed' };
        },
      },
    },
  }),
  comment: resource(comment, {
    label: t.comments.body,
    fields: { ticketId: { write: { update: false } }, authorId: { stamp: 'create' } },
  }),
  label: resource(label, { fields: { ownerId: { stamp: 'create' } } }),
  project: resource(project, {
    links: {
      members: {
        from: t.members.projectId,
        to: t.members.userId,
        fields: { duty: {} },
        write: { create: 'create' },
      },
    },
  }),
  enquiry: resource(enquiry, { leftovers: t.enquiries.rest }),
  article: resource(article, { readOnly: true }),
};
