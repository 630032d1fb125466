import assert from 'node:assert/strict';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Answer, Caller } from '../demo/caller.ts';
import type { DemoApi } from '../demo/demo-api.ts';

/** What one account does to the server. It throws if it gets an answer that it should not. */
export type Flood = (api: DemoApi) => Promise<void>;

const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));

async function expectStatus(allowed: number[], ...answers: Promise<Answer>[]): Promise<void> {
  for (const { status, end } of await Promise.all(answers))
    assert(allowed.includes(status), `${status}: ${end}`);
}

/** Opens requests without waiting for their answers. The bystander calls from this process too, so it gets its turns. */
async function atOnce(count: number, send: (index: number) => Promise<Answer>): Promise<Promise<Answer>[]> {
  const answers: Promise<Answer>[] = [];
  for (; answers.length < count; await nextTurn()) answers.push(send(answers.length));
  return answers;
}

const longText = 'Lorem ipsum dolor si'.repeat(200_000);
const dryRun = { ids: times(500, (index) => 1_000_000 + index), values: { title: 'x' }, dryRun: true };

async function largeTicket({ client }: Caller): Promise<number> {
  const [site] = (await client.ticket.options.query({ field: 'siteId', for: 'form' })).rows;
  const values = { title: 'Large', siteId: Number(site?.id), description: longText };
  return Number((await client.ticket.create.mutate({ values })).id);
}

export const floods: Record<string, Flood> = {
  async 'a batch of 50 bulk dry runs'(api) {
    const customer = await api.as('customer');
    await expectStatus([200], customer.batch('ticket.updateMany', dryRun, 50));
  },

  async 'twenty such batches, on twenty tokens, that hang up'(api) {
    const callers = await Promise.all(times(20, () => api.as('customer')));
    const sent = callers.map((caller) => caller.openBatch('ticket.updateMany', dryRun, 50));
    await sleep(1000);
    for (const request of sent) request.destroy();
    await expectStatus([200], (await api.as('customer')).batch('ticket.count', {}));
  },

  async '1,000 requests at once'(api) {
    const customer = await api.as('customer');
    await expectStatus([200, 429], ...(await atOnce(1000, () => customer.batch('ticket.list', {}))));
  },

  async 'a 4 MB ticket, included in each of its 50 comments'(api) {
    const customer = await api.as('customer');
    const ticketId = await largeTicket(customer);
    await expectStatus([200], customer.batch('comment.create', { values: { ticketId, body: 'x' } }, 50));
    const input = { filter: { ticketId: { eq: ticketId } }, include: { ticketId: true } };
    await expectStatus([200], ...times(10, () => customer.batch('comment.list', input)));
    await expectStatus([207], ...times(5, () => customer.batch('comment.list', input, 50)));
  },

  async 'large answers that are never read'(api) {
    const customer = await api.as('customer');
    const id = await largeTicket(customer);
    const sent = times(50, () => customer.openBatch('ticket.get', { id }, 50).on('response', () => {}));
    await sleep(3000);
    for (const request of sent) request.destroy();
  },

  async '4 MB writes at once, and their history and export'(api) {
    const customer = await api.as('customer');
    const id = await largeTicket(customer);
    const update = (index: number): Promise<Answer> =>
      customer.batch('ticket.update', { id, values: { description: index + longText } });
    await expectStatus([200], ...(await atOnce(5, update)));
    await expectStatus([200], ...times(5, () => customer.batch('ticket.history', { id })));
    const files = ['ticket.csv', 'ticket.json', 'ticket.xlsx'];
    await expectStatus([200], ...files.map((file) => customer.download(file)));
  },

  async 'a bulk write to 40 tickets of 4 MB'(api) {
    const customer = await api.as('customer');
    const first = await largeTicket(customer);
    const copies = await api.db.$client`
      insert into demo.tickets (title, site_id, description, created_by)
      select title, site_id, description, created_by from demo.tickets, generate_series(1, 40)
      where id = ${first} returning id`;
    const input = { ids: copies.map(({ id }) => id), values: { priority: 'high' } };
    await expectStatus([200], customer.batch('ticket.updateMany', input));
  },

  async 'rows of 99,000 empty objects each'(api) {
    const manager = await api.as('manager.north');
    const ids = (await manager.client.device.list.query({ limit: 10 })).rows.map(({ id }) => id);
    const values = { specification: times(99_000, () => ({})) };
    await expectStatus([200], manager.batch('device.update', { id: ids[0], values }));
    await api.db.$client`update demo.devices
      set specification = (select specification from demo.devices where id = ${Number(ids[0])})
      where id in ${api.db.$client(ids.map(Number))}`;
    await expectStatus([207], ...times(5, () => manager.batch('device.list', {}, 50)));
  },

  async 'an import of 10 MB of empty objects'(api) {
    const manager = await api.as('manager.north');
    const { end } = await manager.upload('ticket', `[${'{},'.repeat(3_400_000)}{}]`);
    assert.match(end, /at most 100,000 rows/);
  },

  async 'three uploads that stall, by someone who may import nothing'(api) {
    const [auditor, manager] = [await api.as('auditor'), await api.as('manager.north')];
    const stalled = times(3, () => auditor.open('POST', '/api/import/ticket'));
    for (const request of stalled) request.write('t');
    await sleep(1000);
    await expectStatus([200], manager.upload('label', 'name\nImported\n'));
    for (const request of stalled) request.destroy();
  },

  async 'an import of 200 labelled rows'(api) {
    const manager = await api.as('manager.north');
    const [site] = (await manager.client.ticket.options.query({ field: 'siteId', for: 'form' })).rows;
    const [label] = (await manager.client.label.list.query()).rows;
    const rows = times(200, (index) => ({
      title: `Imported ${index}`,
      siteId: site?.label,
      labels: [label?.label],
    }));
    let isImporting = true;
    const answer = manager.upload('ticket', JSON.stringify(rows)).finally(() => (isImporting = false));
    answer.catch(() => {});
    while (isImporting) {
      // All of a server's sessions draw their locks from one table of fixed size.
      const locks = await api.db.$client`select from pg_locks
        where locktype = 'advisory' and database = (select oid from pg_database where datname = current_database())`;
      assert(locks.length < 100, `The import holds ${locks.length} advisory locks.`);
      await sleep(100);
    }
    await answer;
    assert.equal(await manager.client.ticket.count.query({ search: 'Imported' }), rows.length);
  },
};
