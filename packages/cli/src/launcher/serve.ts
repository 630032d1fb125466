import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@ambit/db';
import { tryPort } from '@ambit/db/embedded';
import { localOrigin } from '../../packages/server/src/http/addresses.ts';
import { explainListenError } from '../../packages/server/src/http/listen-error.ts';
import type { Environment } from '../../packages/server/src/settings.ts';
import { startApi, watchApiSources } from './api-process.ts';
import type { Child } from './children.ts';
import { type Installation, loadVariables, occupy, openInstallation } from './installation.ts';
import { interrupted, interruption } from './interruption.ts';
import { buildWeb, watchStyles } from './web-build.ts';
import { startWeb, whenAnswering } from './web-process.ts';

/** Runs the database, the dashboard and the API until it is interrupted, then stops them in reverse. */
export async function serve(mode: 'start' | 'dev'): Promise<number> {
  const variables = loadVariables();
  const { HOST: host, PORT: port } = variables;
  using _folder = await occupy(variables.AMBIT_DATA_DIR);
  await assertPortFree(host, port);

  console.error(variables.DATABASE_URL ? 'Connecting to the database…' : 'Starting Postgres…');
  await using installation = await openInstallation(variables);
  using build = mode === 'start' ? await buildWeb() : undefined;
  using _styles = mode === 'dev' ? await watchStyles() : undefined;

  console.error('Migrating the database and starting the servers…');
  const env = {
    ...installation.env,
    NODE_ENV: mode === 'start' ? 'production' : 'development',
    AMBIT_LOG_LEVEL: process.env.AMBIT_LOG_LEVEL || (process.stdout.isTTY ? 'warn' : 'info'),
  };
  await using web = await startWeb(mode, {
    ...env,
    AMBIT_API_URL: localOrigin(host, port),
    AMBIT_WEB_DIST: build?.folder ?? `.next/dev-${port}`,
  });
  await whenAnswering(web);

  await using keeper = keepAlive(installation);
  const over = Promise.race([interrupted.then(() => 0), failureOf('dashboard', web), keeper.failed]);
  // Stopping the rest rejects it, even where the API could not be started and nothing awaits it.
  over.catch(() => {});
  const announce = (): void =>
    console.log(`Ambit is ready at ${variables.AMBIT_URL ?? localOrigin(host, port)}`);
  return await (mode === 'start' ? runApi : developApi)({ ...env, AMBIT_WEB_URL: web.url }, over, announce);
}

async function runApi(env: Environment, over: Promise<number>, announce: () => void): Promise<number> {
  await using api = await startApi(env);
  api.ready.then(announce);
  return await Promise.race([over, failureOf('API', api)]);
}

/** Starts the API afresh at each change to its sources. One that fails to start waits for the next change. */
async function developApi(env: Environment, over: Promise<number>, announce: () => void): Promise<number> {
  for (;;) {
    using sources = watchApiSources();
    await using api = await startApi(env).catch((error) => void console.error(error.message));
    api?.ready.then(announce);
    const code = await Promise.race([over, sources.changed]);
    if (code !== undefined) return code;
    console.error('Restarting the API…');
  }
}

async function failureOf(name: string, child: Child): Promise<number> {
  const end = await child.ended;
  if (end === SetupError.exitCode) return 1;
  throw new SetupError(`The ${name} process ended (${end}), so Ambit has stopped. Start it again.`);
}

function keepAlive(installation: Installation): { failed: Promise<never> } & AsyncDisposable {
  const stop = new AbortController();
  const failed = (async (): Promise<never> => {
    for (;;) {
      await sleep(500, undefined, { signal: stop.signal });
      if (await installation.revive()) console.error('Postgres had died, and was started again.');
    }
  })();
  return {
    failed,
    async [Symbol.asyncDispose]() {
      stop.abort();
      await failed.catch(() => {});
    },
  };
}

/** It waits a moment, since the API of a launcher that was just killed may still be on its way out. */
async function assertPortFree(host: string, port: number): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return void (await tryPort(port, host));
    } catch (error) {
      if (attempt === 10) throw explainListenError(error, { host, port });
      await sleep(100, undefined, { signal: interruption });
    }
  }
}
