import { execFileSync, type SpawnOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { postmasterOf } from '@ambit/db/embedded';
import { onTestFinished, vi } from 'vitest';
import { createClient } from '../../apps/api/src/client.ts';
import { userByEmail } from '../../packages/server/src/accounts/emails.ts';
import { createToken } from '../../packages/server/src/accounts/tokens.ts';
import { scratchPool } from '../../packages/server/test/support/scratch.ts';
import { ambit, type Env, launch, newCopy } from '../../scripts/test/support/launch.ts';

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 120_000, interval: 50 });

export function descendantsOf(ancestor: number) {
  const all = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,rss=,args='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .map(([pid, parent, kilobytes, ...command]) => ({
      pid: Number(pid),
      parent: Number(parent),
      megabytes: Number(kilobytes) / 1024,
      command: command.join(' '),
    }));
  const below = (pid: number): typeof all =>
    all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...below(child.pid)]);
  return below(ancestor);
}

export function apiOf(launcher: { pid: number }) {
  const api = descendantsOf(launcher.pid).find(({ command }) => command.endsWith('start-api.mjs'));
  if (!api) throw new Error('The launcher has no API process.');
  return api;
}

/** A port and a data folder for one test. Whatever is started on them is stopped after it, pass or fail. */
export async function testCopy(settings: Env = {}) {
  const copy = await newCopy({ AMBIT_LOG_LEVEL: 'warn', ...settings });
  const launchers: ReturnType<typeof launch>[] = [];
  onTestFinished(async () => {
    await Promise.all(launchers.map((launcher) => launcher.stop()));
    copy.remove();
  });
  const postgres = () => postmasterOf({ folder: join(copy.dataDir, 'postgres') });

  /** The copy's database, while it runs. */
  function database() {
    if (settings.DATABASE_URL) return scratchPool(settings.DATABASE_URL, { pooled: true });
    const password = readFileSync(join(copy.dataDir, 'postgres-password'), 'utf8');
    return scratchPool(`postgres://ambit:${password}@127.0.0.1:${postgres().port}/ambit`);
  }

  function begin(args: string[], env: Env = {}, options: SpawnOptions = {}) {
    const launcher = launch(args, { ...copy.env, ...env }, options);
    launchers.push(launcher);
    return launcher;
  }

  return {
    ...copy,
    postgres,
    launch: begin,
    async start(options: SpawnOptions = {}) {
      const launcher = begin(['start'], {}, options);
      await launcher.untilPrinted(`Ambit is ready at ${copy.url}`);
      return launcher;
    },
    ambit: (...args: string[]) => ambit(copy.env, ...args),
    async tokenOf(account: string) {
      const db = database();
      const user = await userByEmail(db, `${account}@example.com`);
      return createToken(db, user?.id as number, { name: 'Test', readOnly: false });
    },
    client: (token?: string) => createClient({ url: copy.url, token }),
    health: async () => (await fetch(`${copy.url}/api/health`)).status,
    sql: () => database().$client,
  };
}
