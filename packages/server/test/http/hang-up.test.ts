import { once } from 'node:events';
import { expect, test } from 'vitest';
import { crowdedServer, soon } from './crowd.ts';
import { smallServer } from './small-server.ts';

const [ann, bob] = [{ authorization: 'ann' }, { authorization: 'bob' }];

test.each([
  ['wait', 'its statement is cancelled'],
  ['stubborn', 'its later statements are not sent'],
  ['write', 'its transaction rolls back, though it ignores the failure'],
])('when the caller of %s hangs up, %s, and queued calls never start', async (name) => {
  const { send, calls, waiting, marks, letGo, errors } = await crowdedServer();
  const leave = new AbortController();
  for (let request = 0; request < 5; request++) send(name, ann, { count: 50, signal: leave.signal });
  const bystander = send('wait', bob);
  await soon(async () => expect(await waiting()).toBe(4));

  leave.abort();
  await soon(async () => expect([await waiting(), calls]).toEqual([1, { started: 4, ended: 3 }]));
  expect(await send('ping', ann, { count: 10 })).toMatchObject({ status: 200 });
  await letGo();
  expect(await bystander).toMatchObject({ status: 200 });
  expect([calls.started, await marks(), errors]).toEqual([4, [], []]);
});

test('work in the background goes on', async () => {
  const { send, calls, waiting, marks, letGo, background } = await crowdedServer();
  const leave = new AbortController();
  send('mail', ann, { signal: leave.signal });
  await soon(async () => expect(await waiting()).toBe(2));
  leave.abort();
  await soon(() => expect(calls.ended).toBe(1));
  await letGo();
  await background.idle();
  expect(await marks()).toEqual(['mailed']);
});

test('the request that was passed on to the web process is closed too', async () => {
  const { url, web } = await smallServer();
  const arrived = once(web.removeAllListeners('request'), 'request');
  const leave = new AbortController();
  fetch(`${url}/tickets`, { signal: leave.signal }).catch(() => {});
  const [, response] = await arrived;
  leave.abort();
  await soon(() => expect(response.closed).toBe(true));
});
