import { type ChildProcess, execFile, fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import type { Database } from '@ambit/db';
import { freePort } from '@ambit/db/embedded';
import { allocator, heap } from '../packages/cli/src/launcher/api-process.ts';
import { createToken } from '../packages/server/src/accounts/tokens.ts';
import { bundleApi } from '../scripts/launcher/api-bundle.ts';
import { progress } from './progress.ts';
import { median, quantile, type Times } from './timing.ts';
import { firstSix, personas } from './world/personas.ts';

const CONNECTIONS = 32;
const TURNS = 3;
const TURN_SECONDS = 7;
const WARM_UP_SECONDS = 4;
const path = `/api/trpc/ticket.list?input=${encodeURIComponent('{"json":{"limit":50}}')}`;

export interface Load {
  connections: number;
  requests: number;
  failed: number;
  perSecond: number;
  medianMs: number;
  p99Ms: number;
  peakMegabytes: number;
  /** What another checkout served in the same run. */
  otherPerSecond?: number;
}

/**
 * `ticket.list` from an API process on loopback, by API token, as the first six personas in turn. With another
 * checkout, its process and this one's take turns on the same database.
 */
export async function loadOverHttp(
  db: Database,
  databaseUrl: string,
  checkout: string | undefined,
): Promise<{ http: Times; load: Load }> {
  const tokens = await Promise.all(
    firstSix.map((persona) => createToken(db, personas[persona], { name: 'Benchmark', readOnly: false })),
  );
  using own = await LoadedApi.start(
    await bundleApi('bench/http-server.ts', 'bench.mjs'),
    databaseUrl,
    tokens,
  );
  using other = checkout ? await LoadedApi.start(await bundleIn(checkout), databaseUrl, tokens) : undefined;
  for (const api of [own, other]) await api?.warmUp();
  for (let turn = 0; turn < TURNS; turn += 1) {
    progress('Measuring', turn, TURNS, 'ticket.list over HTTP');
    for (const api of [own, other]) await api?.load(TURN_SECONDS);
  }
  if (other?.failed) throw new Error(`${other.failed} calls to the API of ${checkout} failed.`);

  const all = own.times.flat();
  return {
    http: {
      ambit: Object.fromEntries(firstSix.map((persona, index) => [persona, median(own.times[index] ?? [])])),
    },
    load: {
      connections: CONNECTIONS,
      requests: all.length,
      failed: own.failed,
      perSecond: own.perSecond,
      medianMs: median(all),
      p99Ms: quantile(all, 0.99),
      peakMegabytes: await own.peakMegabytes(),
      ...(other && { otherPerSecond: other.perSecond }),
    },
  };
}

/** Has a checkout install and build the benchmark's server by its own scripts. */
async function bundleIn(cwd: string): Promise<string> {
  const node = (...words: string[]): Promise<{ stdout: string }> =>
    promisify(execFile)(process.execPath, words, {
      cwd,
      env: { ...process.env, TSX_TSCONFIG_PATH: 'tsconfig.json' },
    });
  await node('scripts/run.js', 'install');
  const script = `const { bundleApi } = await import('./scripts/launcher/api-bundle.ts');
    console.log(await bundleApi('bench/http-server.ts', 'bench.mjs'))`;
  return (await node('--import', 'tsx', '--input-type=module', '--eval', script)).stdout.trim();
}

/** One API process, with the times of its calls for each token. */
class LoadedApi {
  times: number[][];
  failed = 0;
  #seconds = 0;

  private constructor(
    private readonly server: ChildProcess,
    private readonly port: number,
    private readonly tokens: readonly string[],
  ) {
    this.times = tokens.map(() => []);
  }

  static async start(script: string, databaseUrl: string, tokens: readonly string[]): Promise<LoadedApi> {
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
    const server = fork(script, [], { env, execArgv: heap });
    await once(server, 'message', { signal: AbortSignal.timeout(120_000) });
    return new LoadedApi(server, port, tokens);
  }

  get perSecond(): number {
    return Math.round(this.times.flat().length / this.#seconds);
  }

  async warmUp(): Promise<void> {
    await this.load(WARM_UP_SECONDS);
    [this.times, this.#seconds] = [this.tokens.map(() => []), 0];
  }

  async load(seconds: number): Promise<void> {
    const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
    const began = performance.now();
    const keepAsking = async (first: number): Promise<void> => {
      for (let turn = first; performance.now() - began < seconds * 1000; turn += 1) {
        const [caller, start] = [turn % this.tokens.length, performance.now()];
        if (!(await this.#list(agent, this.tokens[caller]))) this.failed += 1;
        this.times[caller]?.push(performance.now() - start);
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, (_, index) => keepAsking(index)));
    this.#seconds += (performance.now() - began) / 1000;
    agent.destroy();
  }

  async peakMegabytes(): Promise<number> {
    this.server.send('memory');
    const [kilobytes] = await once(this.server, 'message', { signal: AbortSignal.timeout(30_000) });
    return Math.round((kilobytes * 1024) / 1e6);
  }

  [Symbol.dispose](): void {
    this.server.kill();
  }

  #list(agent: Agent, token: string | undefined): Promise<boolean> {
    const headers = { authorization: `Bearer ${token}` };
    return new Promise((resolve) => {
      get({ host: '127.0.0.1', port: this.port, path, agent, timeout: 30_000, headers }, (response) =>
        text(response).then(
          (body) => resolve(response.statusCode === 200 && body.includes('"rows"')),
          () => resolve(false),
        ),
      )
        .on('error', () => resolve(false))
        .on('timeout', () => resolve(false));
    });
  }
}
