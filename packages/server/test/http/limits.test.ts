import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { explainUnreadRequests } from '../../src/serving/node/unread-requests.ts';
import { rateLimit } from '../../src/serving/rate.ts';
import { limits } from '../../src/shares/limits.ts';
import { smallServer } from './small-server.ts';

async function post(url: string, body: BodyInit) {
  const init = { method: 'POST', body, duplex: 'half', headers: { 'content-type': 'application/json' } };
  const response = await fetch(url, init);
  return { status: response.status, text: await response.text() };
}

const bodyOf = (bytes: number) => `{"json":"${'x'.repeat(bytes - 11)}"}`;

test.each(['/api/trpc/accept', '/a-page'])('a body past the limit is refused at %s', async (path) => {
  const { url } = await smallServer();
  const refusal = { status: 413, text: expect.stringContaining('at most 4 MB') };
  expect(await post(url + path, bodyOf(limits.bodyBytes))).toMatchObject({ status: 200 });
  expect(await post(url + path, bodyOf(limits.bodyBytes + 1))).toMatchObject(refusal);
  const ofUnstatedLength = new Blob([bodyOf(2 * limits.bodyBytes)]).stream();
  expect(await post(url + path, ofUnstatedLength)).toMatchObject(refusal);
});

test('headers past the limit are refused, on a connection that has been used too', async () => {
  const { url } = await smallServer();
  await (await fetch(url)).text();
  const refused = await fetch(url, { headers: { cookie: 'x'.repeat(limits.headerBytes) } });
  expect([refused.status, await refused.text()]).toEqual([431, expect.stringContaining('at most 32 kB')]);
});

test.each([
  ['stops in its headers', 'GET / HTTP/1.1\r\n', /^HTTP\/1.1 408 .*within 60 s/s],
  [
    'stops in its body',
    'POST / HTTP/1.1\r\nhost: a\r\ncontent-length: 2\r\n\r\nx',
    /^HTTP\/1.1 408 .*300 s/s,
  ],
  ['is not HTTP', 'Hello\r\n\r\n', /^HTTP\/1.1 400 .*well-formed/s],
])('a request that %s is told why it is refused', async (_, sent, answer) => {
  const server = createServer({ requestTimeout: 300, connectionsCheckingInterval: 50 });
  explainUnreadRequests(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const socket = connect((server.address() as AddressInfo).port, '127.0.0.1');
  socket.write(sent);
  expect(await text(socket)).toMatch(answer);
});

test('a batch past the limit is refused', async () => {
  const { api } = await smallServer();
  const batch = (calls: number) => Promise.all(Array.from({ length: calls }, () => api.caller.query()));
  expect(await batch(50)).toHaveLength(50);
  await expect(batch(51)).rejects.toThrow('at most 50 calls');
});

test('an input that unfolds past the limits is refused, however few bytes it takes', async () => {
  const { url, api } = await smallServer();
  const json = Array.from({ length: 40 }, () => [null, null]);
  const referentialEqualities = Object.fromEntries(
    json.slice(1).map((_, level) => [`${level + 1}`, [`${level}.0`, `${level}.1`]]),
  );
  for (const [input, complaint] of [
    [{ json, meta: { v: 1, referentialEqualities } }, 'at most 200000 values'],
    [{ json: { self: null }, meta: { v: 1, referentialEqualities: [['self']] } }, 'at most 64 deep'],
    [{ json: 1e9, meta: { v: 1, values: [['typed-array', 'Uint8Array']] } }, ''],
    [{ json: Array(limits.inputValues).fill(0) }, 'at most 200000 values'],
  ] as const) {
    const answer = await post(`${url}/api/trpc/accept`, JSON.stringify(input));
    expect(answer).toMatchObject({ status: 400, text: expect.stringContaining(complaint) });
  }
  const deep = `{"json":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
  expect(await post(`${url}/api/trpc/accept`, deep)).toMatchObject({
    status: 400,
    text: expect.stringContaining('64 deep'),
  });
  expect(
    await api.accept.mutate({ at: new Date(), big: 1n, bytes: new Uint8Array(3), missing: undefined }),
  ).toBe('accepted');
});

test('commas and quotes inside text are not counted as values', async () => {
  const { api } = await smallServer();
  expect(await api.accept.mutate(['\\', '",[{'.repeat(limits.inputValues)])).toBe('accepted');
});

test('a statement past its time is cancelled', async () => {
  const { api } = await smallServer({ AMBIT_STATEMENT_SECONDS: '2' });
  await expect(api.sleep.mutate(50)).rejects.toMatchObject({
    message: expect.stringContaining('AMBIT_STATEMENT_SECONDS'),
    data: { httpStatus: 504 },
  });
});

test('calls past the rate are refused, each call of a batch counting, for that address alone', async () => {
  const { url, api } = await smallServer({ AMBIT_CALLS_PER_MINUTE: '3', AMBIT_TRUSTED_PROXIES: '127.0.0.1' });
  await Promise.all([api.caller.query(), api.caller.query(), api.caller.query()]);
  await expect(api.caller.query()).rejects.toThrow('at most 3 calls a minute');
  for (const refused of [await fetch(url), await fetch(`${url}/api/trpc/caller`)]) {
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '60']);
  }
  expect((await fetch(url, { headers: { 'x-forwarded-for': '192.0.2.7' } })).status).toBe(200);
  expect((await fetch(`${url}/api/health`)).status).toBe(200);
});

test('the addresses of one IPv6 /64 share a rate', () => {
  const spend = rateLimit(2);
  spend('2001:db8::1', 2);
  expect(() => spend('2001:db8::ffff:2', 1)).toThrow('at most 2 calls');
  expect(() => spend('2001:db8:0:1::1', 2)).not.toThrow();
});

test('the rate starts afresh each minute, and 0 turns it off', () => {
  let now = 0;
  const spend = rateLimit(2, () => now);
  spend('a', 2);
  now = 59_999;
  expect(() => spend('a', 1)).toThrow();
  now = 60_000;
  expect(() => spend('a', 2)).not.toThrow();
  expect(() => rateLimit(0)('a', 1e9)).not.toThrow();
});
