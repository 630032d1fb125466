import { type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@ambit/db/embedded';
import { variables } from '../../../packages/server/src/settings/settings.ts';
import { root } from '../../launcher/root.js';

export type Env = Record<string, string>;

/** Every setting empty, so that neither the developer's shell nor their .env reaches a test. */
const blank = Object.fromEntries(Object.keys(variables.shape).map((name) => [name, '']));

/** Starts a program and keeps what it prints. */
export function run(program: string, args: string[], env: Env = {}, options: SpawnOptions = {}) {
  const child = spawn(program, args, {
    cwd: root,
    ...options,
    env: { ...process.env, ...blank, INIT_CWD: root, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
    });
  }
  // Its children write to the same pipes, so this also waits for all of them.
  const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...printed }));

  async function untilPrinted(text: string) {
    let over = false;
    while (!`${printed.stdout}${printed.stderr}`.includes(text)) {
      if (over) throw new Error(`It ended without printing "${text}":\n${printed.stderr}${printed.stdout}`);
      over = await Promise.race([
        ended.then(() => true),
        new Promise<false>((r) => setTimeout(r, 25, false)),
      ]);
    }
  }

  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }

  return { pid: child.pid as number, printed, ended, untilPrinted, stop };
}

/** Starts a root script as `npm run` would. */
export function launch(args: string[], env: Env = {}, options: SpawnOptions = {}) {
  return run(
    process.execPath,
    [join(root, 'scripts/run.js'), ...args],
    { npm_lifecycle_event: 'test', ...env },
    options,
  );
}

/** Runs `ambit …` and returns what it printed, or throws what it complained of. */
export async function ambit(env: Env, ...args: string[]) {
  const { code, stdout, stderr } = await launch(['ambit', ...args], env).ended;
  if (code !== 0) throw new Error(`ambit ${args.join(' ')} failed:\n${stderr}`);
  return stdout.trim();
}

/** The settings of a copy with a port and a data folder of its own. */
export async function newCopy(settings: Env = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'ambit-test-'));
  const env = { PORT: String(await freePort()), AMBIT_DATA_DIR: dataDir, ...settings };
  return {
    env,
    dataDir,
    url: `http://127.0.0.1:${env.PORT}`,
    remove: () => rmSync(dataDir, { recursive: true, force: true }),
  };
}

export async function start(env: Env, options: SpawnOptions = {}) {
  const launcher = launch(['start'], env, options);
  await launcher.untilPrinted('Ambit is ready');
  return launcher;
}

/** The whole product as `npm start` runs it, with the demo, on data that `stop` deletes. */
export async function startAmbit(settings: Env = {}) {
  const copy = await newCopy(settings);
  const launcher = await start(copy.env);
  return {
    ...copy,
    launcher,
    async stop() {
      await launcher.stop();
      copy.remove();
    },
  };
}
