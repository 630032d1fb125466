import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@ambit/db';
import { freePort } from '@ambit/db/embedded';
import { webHeaderBytes } from '../../packages/server/src/http/web-limits.ts';
import type { Environment } from '../../packages/server/src/settings.ts';
import { type Child, ownGroup, startNode } from './children.ts';
import { interruption } from './interruption.ts';
import { next, webFolder } from './web-build.ts';

export interface WebProcess extends Child {
  url: string;
}

/** Starts Next on a free loopback port. Only the API speaks to it. */
export async function startWeb(mode: 'start' | 'dev', env: Environment): Promise<WebProcess> {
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
      NEXTAUTH_SECRET: env.AMBIT_SECRET,
      AUTH_TRUST_HOST: '1',
      NEXT_TELEMETRY_DISABLED: '1',
      NEXTAUTH_URL: undefined,
      DATABASE_URL: undefined,
      AMBIT_EMBEDDED_URL: undefined,
    },
  });
  return { ...child, url: `http://127.0.0.1:${port}` };
}

export async function whenAnswering({ url, process: child }: WebProcess): Promise<void> {
  while (child.exitCode === null && child.signalCode === null) {
    const answer = await fetch(`${url}/_next/static/`, { redirect: 'manual', signal: interruption }).catch(
      () => {},
    );
    if (answer) return answer.body?.cancel();
    await sleep(50, undefined, { signal: interruption });
  }
  throw new SetupError('The dashboard did not start, for the reason above.');
}
