import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { describe, expect, test, vi } from 'vitest';
import { smallServer } from './small-server.ts';

const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000 });

describe('pages', () => {
  test('reach the web process whole', async () => {
    const { url } = await smallServer({ AMBIT_TRUSTED_PROXIES: '127.0.0.1' });
    const headers = { 'x-forwarded-for': '192.0.2.7', 'x-nonce': 'chosen' };
    const response = await fetch(`${url}/sign-in?next=%2F`, { method: 'POST', body: 'é', headers });
    const seen = await response.json();
    expect(seen).toMatchObject({ url: '/sign-in?next=%2F', body: 'é' });
    expect(seen.headers['x-nonce']).not.toBe('chosen');
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  });

  test('each has a nonce of its own in its policy', async () => {
    const { url } = await smallServer();
    const nonces = new Set();
    for (const response of [await fetch(url), await fetch(url)]) {
      const { headers } = await response.json();
      nonces.add(headers['x-nonce']);
      expect(response.headers.get('content-security-policy')).toContain(
        `script-src 'nonce-${headers['x-nonce']}' 'strict-dynamic';`,
      );
    }
    expect(nonces.size).toBe(2);
  });

  test('get a 502 while the web process is down', async () => {
    const { url, web } = await smallServer();
    web.close();
    expect((await fetch(url)).status).toBe(502);
  });

  test('keep their WebSocket in development', async () => {
    const { url } = await smallServer({ NODE_ENV: 'development' });
    const upgrade = request(`${url}/_next/hmr`, {
      headers: { connection: 'upgrade', upgrade: 'echo' },
    }).end();
    const [, socket] = await once(upgrade, 'upgrade');
    socket.on('error', () => {}).write('ping');
    expect(String(await once(socket, 'data'))).toBe('ping');
  });
});

test('every response has the security headers, and only static files may be cached', async () => {
  const { url } = await smallServer();
  for (const path of ['/', '/api/health', '/api/trpc/caller', '/api/trpc/missing', '/api/auth/session']) {
    expect(Object.fromEntries((await fetch(url + path)).headers)).toMatchObject({
      'cache-control': 'private, no-store',
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'x-content-type-options': 'nosniff',
    });
  }
  const streamed = await fetch(`${url}/api/trpc/caller?batch=1`, {
    headers: { 'trpc-accept': 'application/jsonl' },
  });
  expect(streamed.headers.get('cache-control')).toBe('private, no-store');
  expect((await fetch(`${url}/_next/static/a.js`)).headers.get('cache-control')).toContain('public');
});

test.each([{ method: 'TRACE' }, { headers: { host: 'me@localhost' } }, { headers: { host: '[' } }])(
  'a request with %j is the client’s fault',
  async (options) => {
    const { url } = await smallServer();
    const [response] = await once(request(`${url}/api/trpc/caller`, options).end(), 'response');
    expect(response.resume().statusCode).toBe(400);
  },
);

test('the log ties a failure to its request, and holds no input or credential', async () => {
  const { url, lines } = await smallServer();
  const response = await fetch(
    `${url}/api/trpc/toNumber?input=${JSON.stringify({ json: 'hunter2\n    at hunter2' }).replaceAll(' ', '%20')}`,
    {
      headers: { authorization: 'Bearer hunter2', cookie: 'session=hunter2' },
    },
  );
  await fetch(`${url}/set-password?token=hunter2`);
  await eventually(() => expect(lines).toHaveLength(3));

  const requestId = response.headers.get('x-request-id');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: 'error', requestId, procedure: 'toNumber', error: { code: '22P02', stack: expect.any(Array) } },
    { level: 'info', requestId, path: '/api/trpc/toNumber', status: 500, address: '127.0.0.1' },
    { path: '/set-password', status: 200 },
  ]);
  expect(lines.join()).not.toContain('hunter2');
});

describe('the database', () => {
  const away = {
    data: { code: 'SERVICE_UNAVAILABLE', httpStatus: 503 },
    message: expect.stringContaining('database'),
  };

  test('going away fails running and new calls with 503, and coming back needs no restart', async () => {
    const { url, api, database, sleepers } = await smallServer();
    const running = api.sleep.mutate(5);
    await eventually(() => expect(sleepers).toHaveLength(1));
    database.cut();
    await expect(running).rejects.toMatchObject(away);
    await expect(api.toNumber.query('1')).rejects.toMatchObject(away);
    await expect(api.sleep.mutate(0)).rejects.toMatchObject(away);
    expect((await fetch(`${url}/api/health`)).status).toBe(503);

    await database.mend();
    expect((await fetch(`${url}/api/health`)).status).toBe(200);
    expect(await api.sleep.mutate(0)).toBe('woke');
  });

  test('going silent gives 503 without waiting for the statement limit', async () => {
    const { url, api, database } = await smallServer({ AMBIT_STATEMENT_SECONDS: '3600' });
    await api.sleep.mutate(0);
    database.silence();
    expect((await fetch(`${url}/api/health`)).status).toBe(503);
    await expect(api.sleep.mutate(0)).rejects.toMatchObject(away);

    await database.mend();
    await eventually(async () => expect(await api.sleep.mutate(0)).toBe('woke'));
  });
});

test('stopping lets a running call finish, and does not wait for an unused connection', async () => {
  const { url, api, sleepers, stop } = await smallServer();
  const unused = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
  const running = api.sleep.mutate(0.5);
  await eventually(() => expect(sleepers).toHaveLength(1));
  await Promise.all([stop(), once(unused.resume(), 'close')]);
  expect(await running).toBe('woke');
  await expect(fetch(url)).rejects.toThrow();
});
