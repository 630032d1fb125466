import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Database } from '@ambit/db';
import { freePort } from '@ambit/db/embedded';
import { allocator, heap } from '../packages/cli/src/launcher/api-process.ts';
import { createToken } from '../packages/server/src/accounts/tokens.ts';
import { bundleApi } from '../scripts/launcher/api-bundle.ts';
import { progress } from './progress.ts';
import { median, quantile, type Times } from './timing.ts';
import { firstSix, personas } from './world/personas.ts';

const CONNECTIONS = 32;
const SECONDS = 20;

export interface Load {
  connections: number;
  requests: number;
  failed: number;
  perSecond: number;
  medianMs: number;
  p99Ms: number;
  peakMegabytes: number;
}

/** `ticket.list` from an API process on loopback, by API token, as the first six personas in turn. */
export async function loadOverHttp(db: Database, databaseUrl: string): Promise<{ http: Times; load: Load }> {
  progress('Measuring', 0, 1, `ticket.list over HTTP, for ${SECONDS} s`);
  const callers = await Promise.all(
    firstSix.map(async (persona) => ({
      persona,
      token: await createToken(db, personas[persona], { name: 'Benchmark', readOnly: false }),
      times: [] as number[],
    })),
  );
  const port = await freePort();
  const env = {
    ...allocator,
    NODE_ENV: 'production' as const,
    PORT: String(port),
    DATABASE_URL: databaseUrl,
    AMBIT_SECRET: randomBytes(32).toString('hex'),
    AMBIT_CALLS_PER_MINUTE: '0',
    AMBIT_LOG_LEVEL: 'warn',
  };
  const server = fork(await bundleApi('bench/http-server.ts', 'bench.mjs'), [], { env, execArgv: heap });
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const path = `/api/trpc/ticket.list?input=${encodeURIComponent('{"json":{"limit":50}}')}`;
  const list = (token: string): Promise<boolean> =>
    new Promise((resolve) => {
      get(
        {
          host: '127.0.0.1',
          port,
          path,
          agent,
          timeout: 30_000,
          headers: { authorization: `Bearer ${token}` },
        },
        (response) =>
          text(response).then(
            (body) => resolve(response.statusCode === 200 && body.includes('"rows"')),
            () => resolve(false),
          ),
      )
        .on('error', () => resolve(false))
        .on('timeout', () => resolve(false));
    });

  try {
    await once(server, 'message', { signal: AbortSignal.timeout(120_000) });
    const began = performance.now();
    let failed = 0;
    const keepAsking = async (): Promise<void> => {
      while (performance.now() - began < SECONDS * 1000) {
        for (const { token, times } of callers) {
          const start = performance.now();
          if (!(await list(token))) failed += 1;
          times.push(performance.now() - start);
        }
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking));
    const seconds = (performance.now() - began) / 1000;
    server.send('memory');
    const [kilobytes] = await once(server, 'message', { signal: AbortSignal.timeout(30_000) });
    const all = callers.flatMap(({ times }) => times);
    return {
      http: { ambit: Object.fromEntries(callers.map(({ persona, times }) => [persona, median(times)])) },
      load: {
        connections: CONNECTIONS,
        requests: all.length,
        failed,
        perSecond: Math.round(all.length / seconds),
        medianMs: median(all),
        p99Ms: quantile(all, 0.99),
        peakMegabytes: Math.round((kilobytes * 1024) / 1e6),
      },
    };
  } finally {
    agent.destroy();
    server.kill();
  }
}
