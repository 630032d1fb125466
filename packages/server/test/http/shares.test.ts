import { expect, test } from 'vitest';
import { sizeOf } from '../../src/shares/answer-size.ts';
import { limits } from '../../src/shares/limits.ts';
import { crowdedServer, soon } from './crowd.ts';

const [ann, bob] = [{ authorization: 'ann' }, { authorization: 'bob' }];
const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, at) => make(at));
const megabyte = 1024 * 1024;

type Server = Awaited<ReturnType<typeof crowdedServer>>;

test.each<[string, (server: Server) => Promise<{ status: number }>[]]>([
  ['one batch', ({ send }) => [send('wait', ann, { count: 50 })]],
  ['many requests', ({ send }) => times(40, () => send('wait', ann, { count: 2 }))],
  ['many tokens', ({ send }) => times(40, (index) => send('wait', { authorization: `ann:${index}` }))],
  [
    'many addresses',
    ({ send }) => times(40, (at) => send('wait', { ...ann, 'x-forwarded-for': `192.0.2.${at}` })),
  ],
  ['one call with many statements', ({ send }) => [send('fanOut', ann)]],
  ['transactions', ({ send }) => [send('write', ann, { count: 50 })]],
  ['a visitor', ({ send }) => times(40, (at) => send('wait', { cookie: `a=${at}` }))],
])('%s: the caller gets a third of the pool, others are served, and nothing is refused', async (_, flood) => {
  const server = await crowdedServer();
  const answers = flood(server);
  await soon(async () => expect(await server.waiting()).toBe(3));
  for (const other of [bob, { 'x-forwarded-for': '198.51.100.1' }]) {
    expect(await server.send('ping', other, { count: 50 })).toMatchObject({ status: 200 });
  }
  expect(await server.waiting()).toBe(3);
  expect(server.calls.started).toBeLessThanOrEqual(3);
  await server.letGo();
  expect(new Set((await Promise.all(answers)).map(({ status }) => status))).toEqual(new Set([200]));
});

test('requests past the queue are refused, for that account alone', async () => {
  const { send, letGo } = await crowdedServer();
  const answers = times(3 + limits.waitingRequests + 1, () => send('wait', ann));
  expect(await Promise.race(answers)).toEqual({
    status: 429,
    text: expect.stringContaining('at most 500 requests waiting'),
  });
  expect(await send('ping', bob)).toMatchObject({ status: 200 });
  await letGo();
  expect((await Promise.all(answers)).filter(({ status }) => status !== 200)).toHaveLength(1);
});

test('an account has one large body read at a time', async () => {
  const { open, send } = await crowdedServer();
  const input = 'x'.repeat(2 * limits.largeBodyBytes);
  const stalled = await open('ping', 'ann', megabyte, `{"json":"${input}`);
  expect(await send('ping', bob, { input })).toMatchObject({ status: 200 });
  const next = send('ping', ann, { input });
  const others = Promise.all([send('ping', ann), send('ping', bob, { input, count: 20 })]);
  expect(await Promise.race([next, others])).toMatchObject([{ status: 200 }, { status: 200 }]);
  stalled.socket.destroy();
  expect(await next).toMatchObject({ status: 200 });
});

test('slow bodies past the limit are refused, for that account alone', async () => {
  const { open } = await crowdedServer();
  const other = await open('ping', 'bob', 2, '{');
  const stalled = await Promise.all(times(limits.slowBodies + 1, () => open('ping', 'ann', 2, '{')));
  expect(await Promise.race(stalled.map(({ answer }) => answer()))).toMatch(/ 429 .*100 requests still/s);
  other.socket.write('}');
  expect(await other.answer()).toMatch(/^HTTP\/1.1 200/);
});

test('an account that does not read its answers has only a few made', async () => {
  const { open, send, calls } = await crowdedServer();
  const body = `{"json":${15 * megabyte}}`;
  await Promise.all(times(20, () => open('read', 'ann', body.length, body)));
  await soon(() => expect(calls.ended).toBe(3));
  expect(await send('read', bob, { input: 2 * megabyte })).toMatchObject({ status: 200 });
  expect(calls.started).toBe(4);
});

test('the calls of a batch past its size limit are refused, and most never run', async () => {
  const { send, calls } = await crowdedServer();
  const { text } = await send('read', ann, { count: 50, input: 3 * megabyte });
  expect(text.length).toBeLessThan(limits.answerBytes);
  expect(JSON.parse(text)[0].result.data.json).toHaveLength(3 * megabyte);
  expect(JSON.parse(text)[49].error.json).toMatchObject({
    message: expect.stringContaining('in a request of its own'),
    data: { httpStatus: 413 },
  });
  expect(calls.started).toBeLessThan(10);
  expect(await send('read', ann, { input: limits.answerBytes + 1 })).toMatchObject({ status: 200 });
});

test('an answer counts for its JSON, and for more if it is made of very many tiny values', () => {
  const page = times(200, (id) => ({ id, label: 'é'.repeat(100), can: ['view'] }));
  expect(sizeOf(page) / Buffer.byteLength(JSON.stringify(page))).toBeCloseTo(1, 1);
  expect(sizeOf(times(99_000, () => ({})))).toBeGreaterThan(limits.answerBytes);
});

test("after a large answer, an account's calls run one at a time", async () => {
  const { send, waiting, calls } = await crowdedServer();
  send('wait', ann);
  await soon(async () => expect(await waiting()).toBe(1));
  await send('read', ann, { input: 2 * megabyte });
  send('wait', ann, { count: 5 });
  await send('ping', bob, { count: 50 });
  expect(calls).toEqual({ started: 2, ended: 1 });
});

test('every write that ran is answered, past the size limit too', async () => {
  const { send, calls } = await crowdedServer();
  const { text } = await send('echo', ann, { count: 50, input: 3 * megabyte });
  expect(JSON.parse(text).filter((answer: object) => 'result' in answer)).toHaveLength(calls.started);
  expect(calls.started).toBeLessThan(10);
});
