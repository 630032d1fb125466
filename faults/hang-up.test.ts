import { afterAll, expect, test } from 'vitest';
import { crowdedServer, soon } from '../packages/server/test/http/crowd.ts';
import { startPgBouncer } from './support/pgbouncer.ts';

const poolers = { plain: await startPgBouncer(), TLS: await startPgBouncer({ tls: true }) };
afterAll(() => Promise.all(Object.values(poolers).map(({ stop }) => stop())));

test.each(Object.entries(poolers))(
  "behind PgBouncer (%s), hanging up cancels the caller's statements and nobody else's",
  async (_, pgbouncer) => {
    const url = pgbouncer.before(process.env.TEST_DATABASE_URL as string);
    const { send, waiting, letGo, marks, errors } = await crowdedServer(url, { pooled: true });
    const patient = send('wait', { authorization: 'bob' });
    const statuses = new Set<number>();
    let isBusy = true;
    const busy = (async () => {
      while (isBusy) statuses.add((await send('ping', { authorization: 'cat' }, { count: 20 })).status);
    })();

    for (let round = 0; round < 20; round++) {
      const leave = new AbortController();
      send(round % 2 ? 'wait' : 'write', { authorization: 'ann' }, { count: 10, signal: leave.signal });
      await soon(async () => expect(await waiting()).toBe(4));
      leave.abort();
      await soon(async () => expect(await waiting()).toBe(1));
    }
    isBusy = false;
    await Promise.all([busy, letGo()]);
    expect(await patient).toMatchObject({ status: 200 });
    expect([[...statuses], await marks(), errors]).toEqual([[200], [], []]);
  },
);
