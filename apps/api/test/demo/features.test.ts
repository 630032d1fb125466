import { grant, holders } from '@ambit/permissions';
import { afterAll, expect, test } from 'vitest';
import { startApp } from '../../../../packages/server/test/support/app.ts';
import { codeOf, refusalOf } from '../../../../packages/server/test/support/refusal.ts';
import { site } from '../../src/demo/resources/site.ts';
import { ticket } from '../../src/demo/resources/ticket.ts';

const app = await startApp();
afterAll(app.stop);
const [admin, manager, north, south, customer] = await Promise.all(
  ['admin', 'manager.north', 'tech.north', 'tech.south', 'customer'].map((who) => app.as(who)),
);
const openTicket = (api: typeof admin, more = {}) =>
  api.ticket.create.mutate({ values: { title: 'The tap drips', siteId: { code: 'N-LHS' }, ...more } });
const siteCoded = async (code: string) => (await admin.site.list.query({ filter: { code } })).rows[0];

test('a ticket is shared by its owner or a manager, and by nobody else', async () => {
  const { id } = await openTicket(north);
  const share = async (who: string, on: number, to: Parameters<typeof grant>[2]['to']) =>
    grant(await app.accessOf(who), ticket, { on, to, role: 'viewer', reason: 'A second opinion' });
  const sofia = { user: (await app.user('tech.south')).id };
  await expect(share('priya.raman', id, sofia)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await share('tech.north', id, sofia);
  expect((await south.ticket.get.query({ id })).label).toBe('The tap drips');
  expect(await share('manager.north', id, holders(site, (await siteCoded('N-ACN')).id, 'manager'))).toBe(1);
});

test("the device must be one of the chosen site's", async () => {
  const values = { siteId: (await siteCoded('N-LHS-SPA')).id };
  const { rows } = await north.ticket.options.query({ field: 'deviceId', for: 'form', values });
  expect(rows.map(({ label }) => label)).toEqual(['Pool boiler', 'Spa entrance']);
  const { serial } = (await north.device.get.query({ id: rows[0].id })).values;
  expect((await openTicket(north, { ...values, deviceId: { serial } })).values.deviceId).toBe(rows[0].id);
  expect((await refusalOf(openTicket(north, { deviceId: rows[0].id }))).fields).toHaveProperty('deviceId');
});

test("only a manager assigns a ticket, or opens one in another's name", async () => {
  const [noah, clara] = [(await app.user('tech.north')).id, (await app.user('customer')).id];
  expect(await codeOf(openTicket(north, { createdBy: clara }))).toBe('FORBIDDEN');
  expect(await codeOf(openTicket(north, { assigneeId: noah }))).toBe('FORBIDDEN');
  const { id } = await openTicket(manager, { createdBy: clara, assigneeId: noah });
  expect((await customer.ticket.get.query({ id })).can).toContain('share');
  expect((await north.ticket.get.query({ id })).can).toContain('update');
});

test('technicians label tickets that they cannot edit, and its owner cannot', async () => {
  const { id } = await openTicket(customer);
  const { rows } = await north.ticket.options.query({ field: 'labels', for: 'form', id });
  expect(rows.map(({ label }) => label)).toEqual([
    'Bring the ladder',
    'Needs parts',
    'Out of hours',
    'Repeat fault',
    'Safety',
    'Warranty',
  ]);
  const labels = rows.map((row) => row.id);
  expect((await refusalOf(north.ticket.link.mutate({ id, values: { labels } }))).message).toContain(
    'five labels',
  );
  const labelled = await north.ticket.link.mutate({ id, values: { labels: labels.slice(1) } });
  expect(labelled.links.labels.rows).toHaveLength(5);
  expect(await codeOf(north.ticket.update.mutate({ id, values: { title: 'Mine now' } }))).toBe('FORBIDDEN');
  expect(await codeOf(customer.ticket.link.mutate({ id, values: { labels: [] } }))).toBe('FORBIDDEN');
});

test("a favourite is one's own", async () => {
  const { id } = await openTicket(customer);
  await north.ticket.link.mutate({ id, values: { favourite: [(await app.user('tech.north')).id] } });
  const favouritesOf = async (api: typeof admin) =>
    (await api.ticket.get.query({ id })).links.favourite.rows.length;
  expect([await favouritesOf(north), await favouritesOf(manager)]).toEqual([1, 0]);
});

test('a new label is personal, unless an administrator makes it common', async () => {
  await north.label.create.mutate({ values: { name: 'Tricky' } });
  await admin.label.create.mutate({ values: { name: 'Tricky for all', ownerId: null } });
  expect((await south.label.list.query({ search: 'Tricky' })).rows).toMatchObject([
    { label: 'Tricky for all' },
  ]);
});

test('a ticket is closed once, with a resolution', async () => {
  const { id } = await openTicket(north);
  const close = (resolution: string) => north.ticket.actions.close.mutate({ id, input: { resolution } });
  expect(await codeOf(close(' '))).toBe('BAD_REQUEST');
  expect((await close('New washer')).values).toMatchObject({ status: 'closed', resolution: 'New washer' });
  expect(await codeOf(close('Again'))).toBe('PRECONDITION_FAILED');
});

test('a ticket is kept for three years, from superusers too', async () => {
  const aged = async (age: string) => {
    const { id } = await openTicket(north);
    await app.db
      .$client`update demo.tickets set created_at = now() - ${age}::text::interval where id = ${id}`;
    return admin.ticket.delete.mutate({ id });
  };
  expect(await codeOf(aged('2 years 364 days'))).toBe('PRECONDITION_FAILED');
  await expect(aged('3 years 1 day')).resolves.toHaveProperty('id');
});

test('a manager adds a site below their own, whose code then never changes', async () => {
  const { id } = await manager.site.create.mutate({
    values: { name: 'Annex', code: 'N-ANX', parentId: { code: 'N' } },
  });
  expect((await north.site.get.query({ id })).can).toContain('openTicket');
  expect(
    (await refusalOf(manager.site.update.mutate({ id, values: { code: 'N-X' } }))).fields,
  ).toHaveProperty('code');
  expect(await codeOf(manager.site.create.mutate({ values: { name: 'East', code: 'E' } }))).toBe('FORBIDDEN');
});

test('the reports count only what the caller may see', async () => {
  const { id } = await siteCoded('N-LHS');
  const { priorities } = await north.reports.backlog.query({ id });
  expect(priorities.reduce((total, { tickets }) => total + tickets, 0)).toBe(
    await north.ticket.count.query({ filter: { siteId: id, status: { ne: 'closed' } } }),
  );
  expect(await codeOf(south.reports.backlog.query({ id }))).toBe('NOT_FOUND');

  expect(await codeOf(north.reports.costs.query())).toBe('FORBIDDEN');
  const reported = (await manager.reports.costs.query()).map(({ site }) => site);
  expect(reported).toContain('Larkspur Harbourside');
  expect(reported).not.toContain('Larkspur Sands');
});

test('a manager adds a device, which technicians edit without seeing its price', async () => {
  const values = {
    name: 'Spare',
    serial: 'PRI-1',
    kind: 'printer',
    siteId: { code: 'N-LHS' },
    price: '99.00',
  } as const;
  expect(await codeOf(north.device.create.mutate({ values }))).toBe('FORBIDDEN');
  const { id } = await manager.device.create.mutate({ values });
  const edited = await north.device.update.mutate({ id, values: { name: 'Spare printer' } });
  expect([edited.label, 'price' in edited.values]).toEqual(['Spare printer', false]);
});
