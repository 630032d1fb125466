import { type Access, createCatalog, type Guard, resource } from '@ambit/permissions';
import { type AmbitContext, formatError, metaRouter, resourceRouters } from '@ambit/permissions/trpc';
import { initTRPC } from '@trpc/server';
import { eq } from 'drizzle-orm';

import { z } from 'zod';
import {
  device,
  devices,
  favourites,
  label,
  labels,
  site,
  sites,
  ticket,
  ticketLabels,
  tickets,
  user,
} from './resources-tables.ts';

const threeYears = 3 * 365.25 * 24 * 60 * 60 * 1000;

const olderThanThreeYears: Guard<typeof tickets.$inferSelect> = {
  message: 'Only tickets over three years old may be deleted.',
  allows: ({ row }) => Date.now() - row.createdAt.getTime() > threeYears,
};

export const ticketResource = resource(ticket, {
  label: tickets.title,
  sort: [[tickets.createdAt, 'desc']],
  fields: {
    siteId: { references: site, choices: 'openTicket', naturalKey: sites.code },
    deviceId: { dependsOn: { siteId: devices.siteId } },
    cost: { read: 'seeCosts' },
    createdBy: { stamp: 'create' },
    createdAt: { stamp: 'create' },
  },
  guards: { delete: olderThanThreeYears },
  links: {
    labels: {
      from: ticketLabels.ticketId,
      to: ticketLabels.labelId,
      naturalKey: labels.name,
      findOrCreate: true,
      fields: { pinned: {} },
      limits: [{ max: 3, where: eq(ticketLabels.pinned, true), message: 'Pin three labels at most.' }],
    },
    favourite: { from: favourites.ticketId, to: favourites.userId, own: true },
  },
  actions: {
    close: {
      permission: 'update',
      guard: { message: 'This ticket is already closed.', allows: ({ row }) => row.status === 'open' },
      input: z.object({ resolution: z.string().min(1) }),
      run: ({ input }) => ({ status: 'closed', resolution: input.resolution }),
    },
  },
});

const t = initTRPC.context<AmbitContext>().create({ errorFormatter: formatError });

const resources = {
  ticket: ticketResource,
  site: resource(site),
  device: resource(device),
  label: resource(label),
  user: resource(user),
};
export const catalog = createCatalog(Object.values(resources));
export const router = t.router({
  ...resourceRouters(t.procedure, catalog, resources),
  meta: metaRouter(t.procedure, catalog),
});

export async function costlyTickets(access: Access): Promise<string[]> {
  const { rows } = await catalog.open(access, ticketResource).list({
    filter: { status: 'open', or: [{ cost: { gte: '100' } }, { siteId: { matches: { code: 'N1' } } }] },
    search: 'boiler',
    sort: [{ field: 'cost', direction: 'desc' }],
    include: { siteId: true, labels: true },
  });
  return rows.map((row) => row.label);
}

export async function reportAndClose(access: Access): Promise<void> {
  await catalog.transaction(access, async ({ open }) => {
    const { id } = await open(ticketResource).create({
      values: { title: 'Leak', siteId: { code: 'N1' }, labels: [{ name: 'Plumbing' }] },
    });
    await open(ticketResource).actions.close({ id, input: { resolution: 'Tightened the valve' } });
  });
}

export async function openAndRename(access: Access): Promise<string[]> {
  const saved = await catalog.transaction(access, ({ saveMany }) =>
    saveMany(ticketResource, {
      rows: [{ values: { title: 'Leak', siteId: 1 } }, { id: 7, values: { title: 'Small leak' } }],
    }),
  );
  return saved.flatMap(({ error }) => error?.message ?? []);
}
