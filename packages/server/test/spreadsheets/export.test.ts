import { buffer } from 'node:stream/consumers';
import readWorkbook from 'read-excel-file/node';
import { afterAll, expect, test } from 'vitest';
import { exportFile } from '../../src/spreadsheets/export/export-file.ts';
import { openTables } from '../../src/spreadsheets/export/tables.ts';
import { workbookOf } from '../../src/spreadsheets/export/xlsx.ts';
import { zip } from '../../src/spreadsheets/zip.ts';
import { startApp } from '../support/app.ts';
import { records, routesOf } from './support.ts';

const app = await startApp();
afterAll(app.stop);
const { download, upload } = routesOf(app);
const [admin, manager, technician, customer] = await Promise.all(
  ['admin', 'manager.north', 'tech.north', 'customer'].map((who) => app.as(who)),
);
const bytesOf = async (response: Promise<Response>) => Buffer.from(await (await response).arrayBuffer());
const textOf = async (response: Promise<Response>) => (await bytesOf(response)).toString();
const harbourside = Number(
  (await customer.site.list.query({ filter: { name: 'Larkspur Harbourside' } })).rows[0].id,
);

test('an export holds the filtered list in its order, with labels for references', async () => {
  const query = {
    filter: { status: 'open' },
    sort: [{ field: 'title', direction: 'desc' }],
    search: 'e',
  } as const;
  const { rows } = await manager.ticket.list.query({ ...query, limit: 200 });
  const response = await download('manager.north', 'ticket.csv', query);
  expect(response.headers.get('content-disposition')).toContain('filename="Tickets.csv"');
  expect(rows.length).toBeGreaterThan(3);
  expect(records(await response.text()).map(({ Title, Site, Cost }) => [Title, Site, Cost])).toEqual(
    rows.map(({ values, references }) => [values.title, references.siteId?.label ?? '', values.cost ?? '']),
  );
});

test('every page is written, once', async () => {
  const ids = (await (await download('admin', 'ticket.json', { field: 'status' })).json()).map(
    ({ id }) => id,
  );
  expect(ids.length).toBeGreaterThan(200);
  expect([ids.length, new Set(ids).size]).toEqual(Array(2).fill(await admin.ticket.count.query()));
});

test('changing what someone may not see changes nothing in their export', async () => {
  const { id } = await technician.ticket.create.mutate({
    values: { title: 'Seen, but not its cost', siteId: harbourside },
  });
  await manager.comment.create.mutate({ values: { ticketId: id, body: 'For everyone' } });
  const query = { search: 'Seen, but', child: 'comment.ticketId' };
  const [hiddenRow, before] = [
    { title: 'Seen, but restricted', siteId: harbourside, restricted: true },
    await textOf(download('customer', 'ticket.json', query)),
  ];
  await admin.ticket.create.mutate({ values: hiddenRow });
  await manager.comment.create.mutate({ values: { ticketId: id, body: 'For staff', internal: true } });
  await app.db.$client`update demo.tickets set cost = 77.70 where id = ${id}`;

  expect(await textOf(download('customer', 'ticket.json', query))).toBe(before);
  expect(JSON.parse(before)).toMatchObject([{ id, 'comment.ticketId': [{ body: 'For everyone' }] }]);
  expect(JSON.parse(before)[0]).not.toHaveProperty('cost');
  expect(await textOf(download('tech.north', 'ticket.csv', { search: 'Seen, but' }))).not.toContain('77.7');
  expect(await textOf(download('manager.north', 'ticket.csv', { search: 'Seen, but' }))).toContain('77.70');
});

test('a workbook has typed cells, and a sheet for each child table whose rows name their parents', async () => {
  const values = { title: 'Typed cells', siteId: harbourside, cost: '12.50', dueOn: '2026-03-31' };
  const { id } = await manager.ticket.create.mutate({ values });
  await manager.comment.create.mutate({ values: { ticketId: id, body: 'A child' } });
  const query = { filter: { id }, field: ['cost', 'dueOn', 'restricted'], child: 'comment.ticketId' };
  const [tickets, comments] = await readWorkbook(
    await bytesOf(download('manager.north', 'ticket.xlsx', query)),
  );
  expect(tickets.data.map((cells) => cells.slice(1))).toEqual([
    ['Title', 'Cost', 'Due on', 'Restricted'],
    ['Typed cells', 12.5, new Date('2026-03-31'), false],
  ]);
  expect(comments.data.slice(1)).toEqual([expect.arrayContaining([`Typed cells (#${id})`, 'A child'])]);

  const archive = await download('manager.north', 'ticket.csv', query);
  expect(archive.headers.get('content-type')).toBe('application/zip');
  expect(await archive.text()).toMatch(/Tickets\.csv.*Comments\.csv/s);
});

test('rows that a sheet cannot hold go on in the next', async () => {
  const { main } = await openTables(app.catalog(), await app.accessOf('admin'), 'ticket', { fields: [] });
  const sheets = await readWorkbook(await buffer(zip(workbookOf([main], 201))));
  expect(sheets.map(({ sheet, data }) => [sheet, data.length - 1])).toEqual([
    ['Tickets', 200],
    ['Tickets 2', (await admin.ticket.count.query()) - 200],
  ]);
});

test.each(['csv', 'xlsx', 'json'])(
  'in %s, text that starts like a formula stays text, and comes back',
  async (format) => {
    const titles = ['=1+1', '+1', '-2', '@SUM(A1)', "'=1", '=HYPERLINK("a";"b")', 'a;=1'].map(
      (start) => `${start} in${format}`,
    );
    for (const title of titles)
      await manager.ticket.create.mutate({ values: { title, siteId: harbourside } });
    const query = { search: `in${format}`, field: 'siteId', sort: [{ field: 'id' }] };
    const file = await bytesOf(download('manager.north', `ticket.${format}`, query));
    if (format === 'csv') {
      expect(records(String(file)).map(({ Title }) => Title)).toEqual(
        titles.map((title) => (title.startsWith('a') ? title : `'${title}`)),
      );
      expect(String(file)).toContain('"a;=1 incsv"');
    }
    const copies = await upload('manager.north', 'ticket', file, { dryRun: true, columns: [['id', null]] });
    expect(copies.rows.map(({ action, values }) => [action, values.title])).toEqual(
      titles.map((title) => ['create', title]),
    );
  },
);

test.each([
  ['tech.north', 'ticket.csv', { filter: { status: 'waiting' } }],
  ['manager.north', 'ticket.xlsx', { filter: { status: 'waiting' }, child: 'comment.ticketId' }],
  ['customer', 'ticket.json', { filter: { status: 'open' }, child: 'comment.ticketId' }],
  ['manager.north', 'site.csv', {}],
  ['manager.north', 'device.xlsx', { filter: { kind: 'lift' } }],
  ['admin', 'user.xlsx', {}],
  ['admin', 'group.csv', {}],
])("%s's %s imports again unchanged", async (who, file, query) => {
  const { counts, ready, rows } = await upload(
    who,
    file.split('.')[0],
    await bytesOf(download(who, file, query)),
  );
  expect(rows.filter(({ action }) => action !== 'unchanged')).toEqual([]);
  expect([ready, counts.unchanged > 0]).toEqual([true, true]);
});

test.each([
  [null, 'ticket.csv', {}, 401],
  [null, 'article.csv', {}, 200],
  ['admin', 'nothing.csv', {}, 404],
  ['admin', 'ticket.pdf', {}, 400],
  ['admin', '%E0%A4%A.csv', {}, 404],
  ['admin', 'ticket.csv', { filter: { nothing: 1 } }, 400],
  ['admin', 'ticket.csv', { sort: 'title' }, 400],
  ['admin', 'ticket.csv', { field: 'nothing' }, 400],
  ['admin', 'ticket.csv', { child: 'nothing' }, 400],
  ['customer', 'enquiry.csv', { field: 'nothing' }, 400],
])('%s asking for %s %j gets %i', async (who, file, query, status) => {
  const response = await download(who, file, query);
  await response.arrayBuffer();
  expect(response.status).toBe(status);
});

test('under a viewing, the export is that of the person being viewed', async () => {
  const { id } = await admin.viewAs.start.mutate({ userId: (await app.user('customer')).id });
  expect(await textOf(download('admin', 'site.csv', { viewAs: id }))).toBe(
    await textOf(download('customer', 'site.csv')),
  );
  expect((await download('tech.north', 'site.csv', { viewAs: id })).status).toBe(403);
});

test.each(['csv', 'xlsx', 'json'] as const)(
  '%s is fetched no faster than it is read, and a failure reaches the reader',
  async (format) => {
    const { main } = await openTables(app.catalog(), await app.accessOf('admin'), 'ticket', {});
    const { value: page } = await main.pages().next();
    let fetched = 0;
    async function* pages() {
      for (; fetched < 100; fetched += 1) yield page;
      throw new Error('The database went away.');
    }
    const { content } = exportFile({ main: { ...main, pages }, children: [] }, format);
    await new Promise((resolve) => content.once('readable', () => setTimeout(resolve, 300)));
    expect(fetched).toBeLessThan(20);
    fetched = 100;
    await expect(buffer(content)).rejects.toThrow('The database went away.');
  },
);
