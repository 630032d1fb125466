import { afterAll, describe, expect, test } from 'vitest';
import { startApp } from '../../../../packages/server/test/support/app.ts';
import { codeOf, refusalOf } from '../../../../packages/server/test/support/refusal.ts';

const app = await startApp();
afterAll(app.stop);
const [admin, manager, north, south, auditor, customer] = await Promise.all(
  ['admin', 'manager.north', 'tech.north', 'tech.south', 'auditor', 'customer'].map((who) => app.as(who)),
);
type Client = typeof admin;

const labelsOf = ({ rows }: { rows: { label: string }[] }) => rows.map(({ label }) => label);
const ticketIds = async (api: Client) =>
  (await api.ticket.list.query({ limit: 200 })).rows.map(({ id }) => id);
const sitesIn = async (api: Client, dropdown: 'form' | 'filter') =>
  labelsOf(await api.ticket.options.query({ field: 'siteId', for: dropdown }));
const sites = (await admin.site.list.query()).rows;
const siteId = (code: string) => sites.find(({ values }) => values.code === code).id;
const openTicket = (api: Client, code = 'N-LHS') =>
  api.ticket.create.mutate({ values: { title: 'The tap drips', siteId: siteId(code) } });

describe('the technicians', () => {
  test('have no ticket in common', async () => {
    const [northern, southern] = await Promise.all([ticketIds(north), ticketIds(south)]);
    expect(Math.min(northern.length, southern.length)).toBeGreaterThan(100);
    expect(northern.filter((id) => southern.includes(id))).toEqual([]);
    expect(await codeOf(south.ticket.get.query({ id: northern[0] }))).toBe('NOT_FOUND');
  });

  test('are offered their own sites, and a closed one only as a filter', async () => {
    const southern = [
      'Alder Clinic Saltby',
      'Docks Cold Store',
      'Larkspur Sands',
      'South',
      'Tern Saltby Docks',
    ];
    expect(await sitesIn(south, 'form')).toEqual(southern);
    expect(await sitesIn(south, 'filter')).toEqual([...southern, 'Alder Pier Surgery'].sort());
    const northern = await sitesIn(north, 'filter');
    expect(northern).toContain('Tern Old Mill');
    expect(northern.filter((name) => southern.includes(name))).toEqual([]);
    expect(await sitesIn(north, 'form')).toEqual(northern.filter((name) => name !== 'Tern Old Mill'));
  });

  test('open a ticket with a title and a site', async () => {
    const { values } = await openTicket(north);
    expect(values).toMatchObject({ status: 'open', createdBy: (await app.user('tech.north')).id });
  });

  test.each([
    ['another region', 'S-LSA'],
    ['a closed site', 'N-TOM'],
  ])(
    'are refused a site that the dropdown would not offer, like one that does not exist: %s',
    async (_, code) => {
      const before = await admin.ticket.count.query();
      const unknown = await refusalOf(
        north.ticket.create.mutate({ values: { title: 'Nowhere', siteId: 99_999 } }),
      );
      expect(unknown).toMatchObject({ code: 'BAD_REQUEST', fields: { siteId: expect.any(String) } });
      expect(await refusalOf(openTicket(north, code))).toEqual(unknown);
      expect(
        await refusalOf(north.ticket.create.mutate({ values: { title: 'Nowhere', siteId: { code } } })),
      ).toEqual(unknown);
      expect(await admin.ticket.count.query()).toBe(before);

      const { id } = await openTicket(north);
      expect(await refusalOf(north.ticket.update.mutate({ id, values: { siteId: siteId(code) } }))).toEqual(
        unknown,
      );
    },
  );

  test('see a ticket that was shared with them, without the name of its site', async () => {
    const [shared] = (await north.ticket.list.query({ search: 'Atrium lift' })).rows;
    expect([shared.references.siteId, shared.can.includes('update')]).toEqual([null, false]);
  });
});

test('the manager sees costs and restricted tickets, which a technician does not', async () => {
  const { id } = await openTicket(north);
  await manager.ticket.update.mutate({ id, values: { cost: '80.50' } });
  expect((await manager.ticket.get.query({ id })).values.cost).toBe('80.50');
  expect((await north.ticket.get.query({ id })).values).not.toHaveProperty('cost');
  const restricted = { filter: { restricted: true } };
  expect([await manager.ticket.count.query(restricted), await north.ticket.count.query(restricted)]).toEqual([
    3, 0,
  ]);
});

test('the auditor reads all of the help desk, and is offered no write in it', async () => {
  for (const name of ['ticket', 'comment', 'site', 'device', 'organization', 'article', 'enquiry', 'label']) {
    if (name !== 'label')
      expect(await auditor[name].count.query(), name).toBe(await admin[name].count.query());
    for (const { can, writable } of (await auditor[name].list.query()).rows) {
      expect([can.filter((action) => !/^(view|browse|see)/.test(action)), writable], name).toEqual([[], []]);
    }
  }
  expect((await auditor.meta.resources.query()).filter(({ can }) => can.create)).toEqual([]);
});

test("the customer sees her organization's sites and tickets, and no internal comment", async () => {
  expect(await sitesIn(customer, 'form')).toEqual([
    'Harbourside Spa',
    'Larkspur Harbourside',
    'Larkspur Sands',
  ]);
  const { id } = await openTicket(customer);
  await north.comment.create.mutate({ values: { ticketId: id, body: 'On my way' } });
  await north.comment.create.mutate({ values: { ticketId: id, body: 'Bill them double', internal: true } });
  const { rows } = await customer.comment.list.query({ filter: { ticketId: id } });
  expect(rows).toMatchObject([{ label: 'On my way', references: { authorId: { label: 'Noah Okafor' } } }]);
  expect(
    await codeOf(customer.comment.create.mutate({ values: { ticketId: id, body: 'Psst', internal: true } })),
  ).toBe('FORBIDDEN');
});

test('a visitor reads five articles, and sends an enquiry that only staff read', async () => {
  expect([await app.visitor.article.count.query(), await customer.article.count.query()]).toEqual([5, 7]);
  const values = { subject: 'Hello', name: 'Kim', email: 'kim@example.org', message: 'Do you mend cranes?' };
  const sent = await app.visitor.enquiry.create.mutate({ values });
  expect(Object.keys(sent)).toEqual(['id']);
  expect(await codeOf(customer.enquiry.get.query(sent))).toBe('NOT_FOUND');
  expect((await south.enquiry.get.query(sent)).values).toMatchObject(values);
});

test('the restricted branch of articles is for the security team', async () => {
  const ordinary = labelsOf(await north.article.list.query());
  expect(labelsOf(await manager.article.list.query()).filter((title) => !ordinary.includes(title))).toEqual([
    'Security procedures',
    'Issuing master keys',
    'Changing entry codes',
    'When a master key is lost',
  ]);
});
