import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@ambit/server/database';
import { type Environment, explainListenError, localOrigin } from '@ambit/server/internal';
import { stop as stopEsbuild } from 'esbuild';
import { tryPort } from '../embedded/index.ts';
import type { Project } from '../project/index.ts';
import { startApi } from './api-process.ts';
import { type Installation, loadVariables, occupy, openInstallation } from './installation.ts';
import { interrupted, interruption } from './interruption.ts';
import { watchSources } from './watch-sources.ts';
import type { Mode, StartWeb } from './web.ts';

interface Run {
  project: Project;
  env: Environment;
  /** Settles, with the exit code, when the rest is to stop. */
  over: Promise<number>;
  onReady(): void;
}

/** Runs the database, the dashboard and the API until it is interrupted, then stops them in reverse. */
export async function serve(project: Project, mode: Mode, startWeb: StartWeb): Promise<number> {
  const variables = loadVariables(project);
  const { HOST: host, PORT: port } = variables;
  using _folder = await occupy(variables.AMBIT_DATA_DIR);
  await assertPortFree(host, port);

  console.error(variables.DATABASE_URL ? 'Connecting to the database…' : 'Starting Postgres…');
  await using installation = await openInstallation(variables);
  const env = {
    ...installation.env,
    NODE_ENV: mode === 'start' ? 'production' : 'development',
    AMBIT_LOG_LEVEL: process.env.AMBIT_LOG_LEVEL || (process.stdout.isTTY ? 'warn' : 'info'),
  };
  await using web = await startWeb(project, mode, env);

  console.error('Migrating the database and starting the API…');
  await using keeper = keepAlive(installation);
  const webFailed = web.ended ? [failureOf('dashboard', web.ended)] : [];
  const over = Promise.race([interrupted.then(() => 0), ...webFailed, keeper.failed]);
  // Stopping the rest rejects it, even where the API could not be started and nothing awaits it.
  over.catch(() => {});
  const onReady = (): void => {
    web.reload?.();
    console.log(`Ambit is ready at ${variables.AMBIT_URL ?? localOrigin(host, port)}`);
  };
  const run = { project, env: { ...env, AMBIT_WEB_URL: web.url }, over, onReady };
  return await (mode === 'start' ? runApi(run) : developApi(run));
}

async function runApi({ project, env, over, onReady }: Run): Promise<number> {
  await using api = await startApi(project, env);
  // Nothing more is built, and its process would keep the memory that it took.
  await stopEsbuild();
  api.ready.then(onReady);
  return await Promise.race([over, failureOf('API', api.ended)]);
}

/** Starts the API afresh at each change to its sources. One that fails to start waits for the next change. */
async function developApi({ project, env, over, onReady }: Run): Promise<number> {
  for (;;) {
    using sources = watchSources(project);
    await using api = await startApi(project, env, { onSource: sources.add }).catch(
      (error) => void console.error(error.message),
    );
    api?.ready.then(onReady);
    const code = await Promise.race([over, sources.changed]);
    if (code !== undefined) return code;
    console.error('Restarting the API…');
  }
}

async function failureOf(name: string, ended: Promise<number | string>): Promise<number> {
  const end = await ended;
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
