import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { exclusively, freePort } from '../../../packages/cli/src/embedded/index.ts';
import { root } from '../../../scripts/launcher/root.js';
import { type Env, run } from '../../../scripts/test/support/launch.ts';
import { apart, succeed } from '../outside.ts';

const shared = process.env.TEST_INSTALL_DIR as string;
export const npmInstall = ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'];

/** Does `work` in the first test file that asks. The others wait for it. */
async function once(name: string, work: (folder: string) => Promise<unknown>) {
  const folder = join(shared, name);
  await exclusively(join(shared, 'claims'), name, async () => {
    if (existsSync(`${folder}.done`)) return;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    await work(folder);
    writeFileSync(`${folder}.done`, '');
  });
  return folder;
}

/** The paths of what `npm run pack` writes. */
export async function tarballs() {
  const folder = await once('tarballs', (to) => succeed(root, ['npm', 'run', 'pack', '--', to]));
  return readdirSync(folder).map((name) => join(folder, name));
}

export type InstalledProject = ReturnType<typeof projectIn>;

/** An empty npm project outside the checkout, with the tarballs installed. `settings` reach all of its commands. */
export async function installedProject(settings: Env = {}) {
  const packed = await tarballs();
  const template = await once('template', async (folder) => {
    await succeed(folder, ['npm', 'init', '--yes']);
    await succeed(folder, [...npmInstall, ...packed]);
  });
  const folder = mkdtempSync(join(shared, 'project-'));
  // Hard links, since the packages are large. So replace a file of theirs rather than edit it.
  await succeed(template, ['cp', '-al', 'node_modules', folder]);
  await succeed(template, ['cp', '--remove-destination', '--parents', ...npmRecords, folder]);
  return projectIn(folder, { PORT: String(await freePort()), ...settings });
}

const npmRecords = ['package.json', 'package-lock.json', 'node_modules/.package-lock.json'];

export function projectIn(folder: string, env: Env) {
  const running: ReturnType<typeof run>[] = [];

  /** Starts `npx ambit ARGS`. */
  function launch(args: string[], more: Env = {}, cwd = folder) {
    const child = run('npx', ['--no', '--', 'ambit', ...args], { ...apart(cwd), ...env, ...more }, { cwd });
    running.push(child);
    return child;
  }

  return {
    folder,
    env,
    url: `http://127.0.0.1:${env.PORT}`,
    launch,
    read: (path: string) => readFileSync(join(folder, path), 'utf8'),
    write(path: string, text: string) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    },
    /** Runs any program there, and gives what it printed or throws. */
    run: (command: string[], more: Env = {}) => succeed(folder, command, { ...env, ...more }),
    /** Runs `npx ambit ARGS`, and gives what it printed or throws. */
    async ambit(...args: string[]) {
      return (await succeed(folder, ['npx', '--no', '--', 'ambit', ...args], env)).trim();
    },
    async start(mode: 'start' | 'dev' = 'start') {
      const server = launch([mode]);
      await server.untilPrinted('Ambit is ready');
      return server;
    },
    /** Stops whatever `launch` and `start` left running, and deletes the project. */
    async remove() {
      await Promise.all(running.map((child) => child.stop()));
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
