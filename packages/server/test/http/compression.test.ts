import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { createTRPCClient, httpBatchStreamLink } from '@trpc/client';
import superjson from 'superjson';
import { afterAll, expect, test } from 'vitest';
import { startApp } from '../support/app.ts';

const app = await startApp();
afterAll(app.stop);
const authorization = `Bearer ${await app.token('admin')}`;

async function ask(procedure: string, accepted: string) {
  const request = get(`${app.url}/api/trpc/${procedure}`, {
    headers: { authorization, 'accept-encoding': accepted },
  });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  return { headers: response.headers, body: await buffer(response) };
}

test('a long answer is compressed for a client that accepts it, and for no other', async () => {
  const [packed, plain] = [
    await ask('ticket.list', 'br, GZIP;q=0.5'),
    await ask('ticket.list', 'br, gzip; q=0'),
  ];
  expect(packed.headers).toMatchObject({
    'content-encoding': 'gzip',
    vary: expect.stringContaining('accept-encoding'),
  });
  expect(plain.headers).not.toHaveProperty('content-encoding');
  expect(gunzipSync(packed.body)).toEqual(plain.body);
  expect(packed.body.length).toBeLessThan(plain.body.length / 4);
  expect((await ask('ticket.count', 'gzip')).headers).not.toHaveProperty('content-encoding');
});

test('a streamed batch is compressed, and still gives each answer as it comes', async () => {
  const encodings: (string | null)[] = [];
  const link = httpBatchStreamLink({
    url: `${app.url}/api/trpc`,
    transformer: superjson,
    headers: { authorization },
    async fetch(url, init) {
      const response = await fetch(url, init as RequestInit);
      encodings.push(response.headers.get('content-encoding'));
      return response;
    },
  });
  const api = createTRPCClient({ links: [link] });
  const { held } = await app.db.$client.begin(async (tx) => {
    await tx`lock table demo.enquiries`;
    const held = api.enquiry.count.query();
    expect(await api.site.count.query()).toBeGreaterThan(0);
    return { held };
  });
  expect(await held).toBeGreaterThan(0);
  expect(encodings).toEqual(['gzip']);
});
