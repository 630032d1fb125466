import { EventEmitter } from 'node:events';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { paceArrivals } from '../../src/serving/node/arrivals.ts';
import { Turns } from '../../src/shares/turns.ts';

// The clock stands still until a test moves it.
let now = 0;
beforeEach(() => void vi.spyOn(performance, 'now').mockImplementation(() => now));
afterEach(() => void vi.restoreAllMocks());
const { signal } = new AbortController();

test("while connections arrive, a sender's queue waits and another sender does not", async () => {
  const server = new EventEmitter();
  const admit = paceArrivals(server);
  const admitted: string[] = [];
  const send = (authorization: string) =>
    admit({ socket: {}, headers: { authorization } }, signal).then(() => admitted.push(authorization));
  async function connect(count: number) {
    for (let each = 0; each < count; each++) {
      await Promise.resolve();
      await Promise.resolve();
      server.emit('connection');
      await nextTurn();
    }
  }

  const flood = Array.from({ length: 9 }, () => send('ann'));
  await connect(10);
  send('bob');
  await connect(10);
  expect(admitted).toEqual([...Array(8).fill('ann'), 'bob']);
  await Promise.all(flood);
  expect(admitted).toHaveLength(10);
});

test('a holder with large answers gives way to the others, but not for ever', async () => {
  const turns = new Turns(3);
  await turns.take('ann', signal);
  const release = await turns.take('bob', signal);
  const isWaiting = (giving: Promise<void>) => Promise.race([giving.then(() => false), sleep(50, true)]);
  await turns.giveWay('ann', 1);

  turns.narrow('ann', 10);
  const [brief, patient] = [turns.giveWay('ann', 1), turns.giveWay('ann', 5)];
  expect(await isWaiting(brief)).toBe(true);
  now += 2000;
  await brief;
  expect(await isWaiting(patient)).toBe(true);
  release();
  await patient;
});

test('it also waits for a request whose caller is still being looked up', async () => {
  const [turns, lookUps] = [new Turns(3), new Turns(3)];
  await turns.take('ann', signal);
  turns.narrow('ann', 60);
  const release = await lookUps.take('a network', signal);
  const giving = turns.giveWay('ann', 60, lookUps);
  expect(await Promise.race([giving, sleep(50, 'waiting')])).toBe('waiting');
  release();
  await giving;
});
