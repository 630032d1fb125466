import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect, type Database } from '@ambit/db';
import { freePort } from '@ambit/db/embedded';
import { allocator, heap } from '../../packages/cli/src/launcher/api-process.ts';
import { userByEmail } from '../../packages/server/src/accounts/emails.ts';
import { createToken } from '../../packages/server/src/accounts/tokens.ts';
import { bundleApi } from '../../scripts/launcher/api-bundle.ts';
import { Caller } from './caller.ts';

export interface DemoApi extends AsyncDisposable {
  db: Database;
  /** The settings of its process. */
  env: Record<string, string>;
  /** A demo account, by its address up to the @, with a new token. */
  as(account: string): Promise<Caller>;
  peakMegabytes(): Promise<number>;
}

interface DemoOptions {
  /** The name of a database to leave on the server, and to use again if it is there. */
  kept?: string | undefined;
  settings?: Record<string, string>;
}

/** The API process as `npm start` runs it, but with a 512 MB heap, on a new database with the demo in it. */
export async function startDemoApi({ kept, settings }: DemoOptions = {}): Promise<DemoApi> {
  const serverUrl = process.env.TEST_DATABASE_URL ?? '';
  const script = await bundleApi('bench/demo/server.ts', 'demo-api.mjs');
  const name = kept ?? `demo_${randomBytes(8).toString('hex')}`;
  const postgres = connect(serverUrl).$client;
  const [found] = await postgres`select from pg_database where datname = ${name}`;
  if (!found) await postgres.unsafe(`create database ${name}`);
  const env = {
    ...allocator,
    NODE_ENV: 'production' as const,
    PORT: String(await freePort()),
    DATABASE_URL: Object.assign(new URL(serverUrl), { pathname: name }).href,
    AMBIT_SECRET: randomBytes(32).toString('hex'),
    AMBIT_DEMO: '1',
    AMBIT_LOG_LEVEL: 'warn',
    ...settings,
  };
  const db = connect(env.DATABASE_URL);
  const api = fork(script, [], { env, execArgv: [...heap, '--max-old-space-size=512'] });
  const exited = once(api, 'exit');
  const heard = async (): Promise<unknown> => {
    const ended = exited.then(([code, signal]) =>
      Promise.reject(new Error(`The API ended: ${signal ?? code}`)),
    );
    return (await Promise.race([once(api, 'message', { signal: AbortSignal.timeout(120_000) }), ended]))[0];
  };
  const stop = async (): Promise<void> => {
    api.kill('SIGKILL');
    await Promise.all([exited, db.$client.end({ timeout: 0 })]);
    if (!kept) await postgres.unsafe(`drop database ${name} with (force)`);
    await postgres.end();
  };
  await heard().catch((error) => stop().then(() => Promise.reject(error)));

  return {
    db,
    env,
    async as(account) {
      const user = await userByEmail(db, `${account}@example.com`);
      if (!user) throw new Error(`The demo has no ${account}.`);
      const token = await createToken(db, user.id, { name: 'Benchmark', readOnly: false });
      return new Caller(`http://127.0.0.1:${env.PORT}`, token);
    },
    async peakMegabytes() {
      api.send('memory', () => {});
      return Math.round((Number(await heard()) * 1024) / 1e6);
    },
    [Symbol.asyncDispose]: stop,
  };
}
