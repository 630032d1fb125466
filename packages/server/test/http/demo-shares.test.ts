import { afterAll, expect, onTestFinished, test } from 'vitest';
import { viewAsHeader } from '../../../../apps/api/src/client.ts';
import { startApp } from '../support/app.ts';
import { scratchPool } from '../support/scratch.ts';
import { soon } from './crowd.ts';

const app = await startApp();
afterAll(app.stop);
const bearer = async (who: string) => ({ authorization: `Bearer ${await app.token(who)}` });

/** Keeps every statement on tickets waiting in Postgres. */
async function lockTickets(mode = 'access exclusive') {
  const observer = scratchPool(app.settings.databaseUrl).$client;
  const lock = await observer.reserve();
  await lock.unsafe(`begin; lock demo.tickets in ${mode} mode`);
  const leave = new AbortController();
  onTestFinished(() => leave.abort());
  return {
    leave,
    unlock: () => lock`rollback`,
    send: (path: string, init: RequestInit) =>
      void fetch(app.url + path, { ...init, signal: leave.signal })
        .then((response) => response.text())
        .catch(() => {}),
    waiting: async () =>
      (
        await observer`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
      ).length,
  };
}

test("an account's tokens, cookies, viewings and exports use its one share, and not that of the viewed", async () => {
  const viewed = await app.user('tech.north');
  const viewing = await (await app.as('admin')).viewAs.start.mutate({ userId: viewed.id });
  const cookie = await app.cookie('admin');
  const ways = [await bearer('admin'), await bearer('admin'), { cookie }];
  const north = await app.as(viewed);
  const { send, waiting } = await lockTickets();

  const counts = '/api/trpc/ticket.count,ticket.count,ticket.count?batch=1&input={}';
  send(counts, { headers: { cookie, [viewAsHeader]: viewing.id } });
  await soon(async () => expect(await waiting()).toBe(3));
  for (const headers of ways) for (const path of [counts, '/api/export/ticket.csv']) send(path, { headers });
  for (let call = 0; call < 10; call++) expect(await north.site.count.query()).toBeGreaterThan(0);
  expect(await waiting()).toBe(3);
});

test('an account that passes the rate does not spend that of others at its address', async () => {
  const strict = await app.another({ AMBIT_CALLS_PER_MINUTE: '2' });
  for (const api of [await strict.as('customer'), await strict.as('tech.north'), strict.visitor]) {
    await Promise.all([api.article.count.query(), api.article.count.query()]);
    await expect(api.article.count.query()).rejects.toThrow('at most 2 calls a minute');
  }
  await expect((await strict.inBrowser('customer')).article.count.query()).rejects.toThrow('at most 2 calls');
});

test('an export stops in Postgres when its caller hangs up', async () => {
  const headers = await bearer('manager.north');
  const { send, waiting, leave } = await lockTickets();
  send('/api/export/ticket.csv', { headers });
  await soon(async () => expect(await waiting()).toBeGreaterThan(0));
  leave.abort();
  await soon(async () => expect(await waiting()).toBe(0));
});

test('so does an import, which stores nothing', async () => {
  const manager = await app.as('manager.north');
  const [site] = (await manager.site.list.query()).rows;
  const headers = await bearer('manager.north');
  const { send, waiting, leave, unlock } = await lockTickets('share');
  send('/api/import/ticket', { method: 'POST', headers, body: `title,siteId\nAbandoned,${site.label}\n` });
  await soon(async () => expect(await waiting()).toBe(1));
  leave.abort();
  await soon(async () => expect(await waiting()).toBe(0));
  await unlock();
  expect(await manager.ticket.count.query({ search: 'Abandoned' })).toBe(0);
});
