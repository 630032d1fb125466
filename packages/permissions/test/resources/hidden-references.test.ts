import { expect, test } from 'vitest';
import { resource } from '../../src/index.ts';
import { freshDesk, TIA, TOM } from './desk.ts';
import { resources, ticket } from './desk-resources.ts';
import { tickets } from './desk-tables.ts';
import { serve } from './serve.ts';

// Only a ticket's owner reads its device. Tom sees Tia's ticket 2, and the boiler.
const { ambit, run } = await freshDesk();
const { as } = serve(ambit, {
  ...resources,
  ticket: resource(ticket, {
    label: [tickets.title, tickets.deviceId],
    search: [tickets.deviceId],
    fields: { deviceId: { read: 'seeCreation', childTitle: 'Tickets' } },
  }),
});
const BOILER = 1;

const reads: Record<string, (api: ReturnType<typeof as>) => Promise<unknown>> = {
  'a label': async ({ ticket }) => (await ticket.get({ id: 2 })).label,
  'a search': ({ ticket }) => ticket.count({ search: 'Boiler' }),
  'a filter through it': ({ ticket }) =>
    ticket.count({ filter: { deviceId: { matches: { name: 'Boiler' } } } }),
  'an order by its label': async ({ ticket }) =>
    (await ticket.list({ sort: [{ field: 'deviceId', byLabel: true }] })).rows.map(({ id }) => id),
  "its target's count of children": async ({ device }) =>
    (await device.get({ id: BOILER, include: { 'ticket.deviceId': true } })).counts,
};

test.each(Object.keys(reads))('where a hidden reference leads has no effect on %s', async (name) => {
  const withDevice = async (device: number | null, person: number) => {
    await run(`update tickets set device_id = ${device} where id = 2`);
    return reads[name](as(person));
  };
  expect(await withDevice(BOILER, TOM)).toEqual(await withDevice(null, TOM));
  expect(await withDevice(BOILER, TIA)).not.toEqual(await withDevice(null, TIA));
});
