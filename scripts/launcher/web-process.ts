import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@ambit/server/database';
import { freePort } from '../../packages/cli/src/embedded/index.ts';
import {
  type Child,
  interruption,
  type Mode,
  ownGroup,
  type StartWeb,
  startNode,
} from '../../packages/cli/src/launcher/index.ts';
import { webHeaderBytes } from '../../packages/server/src/serving/web-limits.ts';
import type { Environment } from '../../packages/server/src/settings/settings.ts';
import { buildWeb, next, watchStyles, webFolder } from './web-build.ts';

interface WebProcess extends Child {
  url: string;
}

/** Serves apps/web, which it builds first if its sources have changed. */
export const startNext: StartWeb = async (_project, mode, env) => {
  const build = mode === 'start' ? await buildWeb() : undefined;
  const styles = mode === 'dev' ? await watchStyles() : undefined;
  const folder = build?.folder ?? `.next/dev-${process.env.PORT ?? 3000}`;
  const web = await startProcess(mode, { ...env, AMBIT_WEB_DIST: folder });
  const stop = async (): Promise<void> => {
    await web[Symbol.asyncDispose]();
    build?.[Symbol.dispose]();
    styles?.[Symbol.dispose]();
  };
  await whenAnswering(web).catch(async (error) => {
    await stop();
    throw error;
  });
  return { url: web.url, ended: web.ended, [Symbol.asyncDispose]: stop };
};

async function startProcess(mode: Mode, env: Environment): Promise<WebProcess> {
  const port = await freePort();
  const child = startNode([next, mode, '--hostname=127.0.0.1', `--port=${port}`], {
    ...ownGroup,
    cwd: webFolder,
    // Its stdout would announce the inner port as the address to open.
    stdio: ['ignore', 'ignore', 'inherit'],
    env: {
      ...env,
      // Not an argument, since `next dev` serves from a child of its own.
      NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --max-http-header-size=${webHeaderBytes}`,
      NEXT_TELEMETRY_DISABLED: '1',
      AMBIT_SECRET: undefined,
      DATABASE_URL: undefined,
      AMBIT_EMBEDDED_URL: undefined,
    },
  });
  return { ...child, url: `http://127.0.0.1:${port}` };
}

async function whenAnswering({ url, process: child }: WebProcess): Promise<void> {
  while (child.exitCode === null && child.signalCode === null) {
    const answer = await fetch(`${url}/_next/static/`, { redirect: 'manual', signal: interruption }).catch(
      () => {},
    );
    if (answer) return answer.body?.cancel();
    await sleep(50, undefined, { signal: interruption });
  }
  throw new SetupError('The dashboard did not start, for the reason above.');
}
