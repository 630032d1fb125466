import { everyone } from '@ambit/permissions';
import { allows } from '@ambit/permissions/trpc';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import project from '../../../../apps/api/ambit.config.ts';
import { createClient } from '../../src/client.ts';
import { createHandler, defineConfig, type HandlerOptions, procedure } from '../../src/index.ts';
import { readMailFolder } from '../../src/mail/mail-folder.ts';
import { limits } from '../../src/shares/limits.ts';
import { startApp } from '../support/app.ts';
import { scratchDatabase } from '../support/scratch.ts';
import { soon } from './crowd.ts';

const app = await startApp();
afterAll(app.stop);

const origin = 'https://shop.example';
const open = procedure.use(allows(everyone));
const waiting = new Set<unknown>();
const config = defineConfig({
  ...project,
  name: 'Shop',
  logo: '/logo.svg',
  procedures: {
    caller: open.query(({ ctx }) => ctx.caller),
    large: open.query(() => 'x'.repeat(500_000)),
    wait: open.query(async ({ signal }) => {
      waiting.add(signal);
      await new Promise((resolve) => signal?.addEventListener('abort', resolve));
      waiting.delete(signal);
    }),
  },
});

/** The handler as a host calls it, with no socket anywhere. */
function mount({ env, ...options }: HandlerOptions = {}) {
  const handler = createHandler(config, {
    apiPath: '/admin/api',
    dashboardPath: '/admin',
    env: { ...app.env, AMBIT_URL: origin, AMBIT_WORKER: '0', ...env },
    ...options,
  });
  onTestFinished(handler.close);
  const ask = (path: string, init?: RequestInit) => handler(new Request(`${origin}/admin/api${path}`, init));
  const query = async (name: string, init?: RequestInit) =>
    (await (await ask(`/trpc/${name}`, init)).json()).result.data.json;
  return { handler, ask, query };
}

test('calls, health and files are served under the path, and nothing outside it', async () => {
  const { handler, ask } = mount();
  vi.stubGlobal('fetch', (url: string, init: RequestInit) => handler(new Request(url, init)));
  onTestFinished(() => void vi.unstubAllGlobals());
  const token = await app.token('admin');
  const api = createClient<typeof config>({ url: origin, apiPath: '/admin/api', token });
  const headers = { authorization: `Bearer ${token}` };

  const imported = await ask('/import/ticket', { method: 'POST', headers, body: 'Title,Site\nMounted,1\n' });
  expect(await imported.text()).toContain('"written":true');
  expect(await api.ticket.count.query({ search: 'Mounted' })).toBe(1);
  expect(await (await ask('/export/ticket.csv?search=Mounted', { headers })).text()).toContain('Mounted');
  expect(await (await ask('/health')).json()).toEqual({ database: 'up' });
  expect((await handler(new Request(`${origin}/api/health`))).status).toBe(404);
});

test('a visitor is told the name and the logo', async () => {
  expect(await mount().query('meta.site')).toEqual({ name: 'Shop', logo: '/logo.svg' });
  expect(await app.visitor.meta.site.query()).toEqual({ name: 'Ambit', logo: null });
});

test('a mailed link leads to where the dashboard is', async () => {
  const { ask } = mount();
  const { email } = await app.addUser({ password: 'long since forgotten' });
  const body = JSON.stringify({ json: { email } });
  await ask('/trpc/mailedLink.requestReset', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  }).then((answer) => answer.text());
  // No worker runs, and account mail goes out all the same.
  const mailed = async () =>
    (await readMailFolder(app.settings.dataDir)).find(({ to }) => to === email)?.text;
  await expect.poll(mailed, { timeout: 30_000 }).toContain(`${origin}/admin/set-password`);
});

test("only the host names the client's address, and no request counts as local", async () => {
  const headers = { 'x-forwarded-for': '127.0.0.1', 'x-real-ip': '192.0.2.7', host: 'localhost:3000' };
  const plain = mount({ env: { AMBIT_URL: undefined } });
  expect(await plain.query('caller', { headers })).toMatchObject({ address: null, local: false });
  expect(await plain.query('signIn.methods', { headers })).toMatchObject({ demoAccounts: [] });
  const told = mount({ clientAddress: (request) => request.headers.get('x-real-ip') });
  expect(await told.query('caller', { headers })).toMatchObject({ address: '192.0.2.7', local: false });
});

test('a body past the limit is refused, without being read to its end', async () => {
  let sent = 0;
  const body = new ReadableStream({
    pull(controller) {
      sent += 1024 * 1024;
      if (sent > 10 * limits.bodyBytes) controller.close();
      else controller.enqueue(new Uint8Array(1024 * 1024));
    },
  });
  const init = { method: 'POST', body, duplex: 'half', headers: { 'content-type': 'application/json' } };
  expect((await mount().ask('/trpc/caller', init)).status).toBe(413);
  expect(sent).toBeLessThan(2 * limits.bodyBytes);
});

test("a caller's turns are shared, and are given back when they hang up", async () => {
  const { ask, query } = mount();
  const leave = new AbortController();
  const answers = Array.from({ length: 6 }, () => ask('/trpc/wait', { signal: leave.signal }));
  await soon(() => expect(waiting.size).toBe(3));
  const headers = { authorization: `Bearer ${await app.token('admin')}` };
  expect(await query('meta.site', { headers })).toMatchObject({ name: 'Shop' });
  expect(waiting.size).toBe(3);
  leave.abort();
  await Promise.all(answers);
  expect([await query('meta.site'), waiting.size]).toMatchObject([{ name: 'Shop' }, 0]);
});

test('an answer that is not read, or has no reader, loses its turn', async () => {
  const { answerStallSeconds } = limits;
  const { ask, query } = mount();
  for (let turn = 0; turn < 4; turn++) await ask('/trpc/large', { method: 'HEAD' });
  limits.answerStallSeconds = 0.3;
  onTestFinished(() => void Object.assign(limits, { answerStallSeconds }));
  const unread = await Promise.all([1, 2, 3].map(() => ask('/trpc/large')));
  limits.answerStallSeconds = answerStallSeconds;
  expect(await query('large')).toHaveLength(500_000);
  await soon(() => expect(unread[0].body?.getReader().closed).rejects.toThrow('hung up'));
});

test('the first request migrates an empty database, and one that cannot start is tried again', async () => {
  const { url } = await scratchDatabase();
  const env: Record<string, string> = { DATABASE_URL: url, AMBIT_LOG_LEVEL: 'error' };
  const handler = createHandler(defineConfig({}), { env });
  onTestFinished(handler.close);
  const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => reported.mockRestore());
  const ask = () => handler(new Request(`${origin}/api/trpc/meta.resources`));

  expect((await ask()).status).toBe(503);
  expect(reported.mock.calls.join()).toContain('AMBIT_SECRET');
  env.AMBIT_SECRET = 's'.repeat(32);
  expect(await (await ask()).json()).toMatchObject({ result: { data: { json: [] } } });
});

test.each(['admin', '/admin/', 'https://shop.example/admin'])('"%s" is refused as a path', (apiPath) => {
  expect(() => createHandler(config, { apiPath })).toThrow('apiPath must look like');
});
