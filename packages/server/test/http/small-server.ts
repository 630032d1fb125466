import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { sql } from 'drizzle-orm';
import superjson from 'superjson';
import { onTestFinished } from 'vitest';
import { z } from 'zod';
import { relayTo } from '../../../../scripts/test/support/relay.ts';
import { freePort } from '../../../cli/src/embedded/index.ts';
import { nameFault } from '../../src/http/faults.ts';
import { transformer } from '../../src/http/transformer.ts';
import { createLog } from '../../src/log.ts';
import type { Caller } from '../../src/network/caller.ts';
import { serve } from '../../src/serving/node/server.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { scratchPool } from '../support/scratch.ts';

/** The real front door on a real database, before a router and a web process just big enough to observe it. */
export async function smallServer(env: Record<string, string> = {}) {
  const web = await echoingWeb();
  const database = await relayTo(process.env.TEST_DATABASE_URL as string);
  const settings = readSettings({
    PORT: String(await freePort()),
    DATABASE_URL: database.url,
    AMBIT_SECRET: 's'.repeat(32),
    AMBIT_WEB_URL: `http://127.0.0.1:${(web.address() as AddressInfo).port}`,
    ...env,
  });
  const db = scratchPool(database.url, settings);
  const sleepers: number[] = [];

  const t = initTRPC
    .context<{ caller: Caller }>()
    .create({ transformer, errorFormatter: ({ shape, error }) => nameFault(shape, error) });
  const router = t.router({
    caller: t.procedure.query(({ ctx }) => ctx.caller),
    accept: t.procedure.input(z.unknown()).mutation(() => 'accepted'),
    toNumber: t.procedure.input(z.string()).query(({ input }) => db.execute(sql`select ${input}::text::int`)),
    sleep: t.procedure.input(z.number()).mutation(async ({ input }) => {
      sleepers.push(input);
      await db.transaction((tx) => tx.execute(sql`select pg_sleep(${input})`));
      return 'woke';
    }),
  });

  const lines: string[] = [];
  const log = createLog(settings, { write: (line) => void lines.push(line) });
  const server = await serve(settings, { router, createContext: async (caller) => ({ caller }) }, log);
  let stopping: PromiseLike<void> | undefined;
  const stop = () => {
    stopping ??= server[Symbol.asyncDispose]();
    return stopping;
  };
  onTestFinished(async () => {
    await stop();
    database.cut();
    web.close();
  });

  const link = httpBatchLink({ url: `${settings.url}/api/trpc`, transformer: superjson });
  const api = createTRPCClient<typeof router>({ links: [link] });
  return { url: settings.url, api, web, database, lines, sleepers, stop };
}

async function echoingWeb() {
  const server = createServer(async (request, response) => {
    const { url, headers } = request;
    response.writeHead(200, { 'cache-control': 'public, max-age=31536000', 'set-cookie': ['a=1', 'b=2'] });
    response.end(JSON.stringify({ url, headers, body: await text(request) }));
  });
  server.on('upgrade', (_, socket) => {
    socket.write('HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: echo\r\n\r\n');
    socket.on('error', () => {}).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}
