import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '@ambit/server/database';
import apiPackage from '../../apps/api/package.json' with { type: 'json' };
import { claim, claimants, exclusively } from '../../packages/cli/src/embedded/index.ts';
import { interruption, runNode } from '../../packages/cli/src/launcher/index.ts';
import { checkoutClaims, root } from './root.js';
import { typescript } from './typescript.ts';

export const webFolder = join(root, 'apps/web');
export const next = join(webFolder, 'node_modules/next/dist/bin/next');

const sources = [
  'apps/web',
  'packages/dashboard/src',
  'packages/dashboard/styles',
  'packages/permissions/src',
  // The dashboard runs only what the API exports, so a new resource needs no new build.
  ...Object.values(apiPackage.exports).map((file) => join('apps/api', file)),
  ...['client.ts', 'headers.ts', 'accounts/web-contract.ts', 'spreadsheets/contract.ts'].map(
    (file) => `packages/server/src/${file}`,
  ),
  'pnpm-lock.yaml',
  'tsconfig.base.json',
];
const generated = /^(node_modules|dist|test|\..*|next-env\.d\.ts|.*\.tsbuildinfo)$/;

export interface WebBuild extends Disposable {
  /** Relative to apps/web. */
  folder: string;
}

/**
 * Builds the dashboard, unless these very sources were built before. Each build has a folder named
 * for its sources, so that a new one never pulls files from under a server that runs an older one.
 */
export async function buildWeb(): Promise<WebBuild> {
  const name = `build-${fingerprint()}`;
  const folder = `.next/${name}`;
  const finished = join(webFolder, folder, 'finished');
  const use = claim(checkoutClaims, name);
  const build = async (): Promise<void> => {
    if (existsSync(finished)) return;
    console.error('Building the dashboard…');
    removeUnusedBuilds();
    await buildStyles();
    const env = { AMBIT_WEB_DIST: folder, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
    const code = await runNode([next, 'build'], {
      cwd: webFolder,
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    if (code !== 0)
      throw new SetupError('The dashboard did not build. Mend the error above, and start again.');
    writeFileSync(finished, '');
  };
  if (!existsSync(finished)) await exclusively(checkoutClaims, 'web-build', build, interruption);
  return { folder, [Symbol.dispose]: use.release };
}

/** The dashboard's stylesheet, which its package would come with if it were installed. */
export async function buildStyles(): Promise<void> {
  const code = await runNode(typescript('packages/dashboard/styles/build.ts'));
  if (code !== 0) throw new SetupError("The dashboard's styles did not build. Mend the error above.");
}

/** Builds the stylesheet now, and again at each change to the screens. */
export async function watchStyles(): Promise<Disposable> {
  await buildStyles();
  let timer: NodeJS.Timeout | undefined;
  const watchers = ['src', 'styles'].map((folder) =>
    watch(join(root, 'packages/dashboard', folder), { recursive: true }, () => {
      clearTimeout(timer);
      timer = setTimeout(() => buildStyles().catch((error) => console.error(error.message)), 100);
    }),
  );
  return {
    [Symbol.dispose]() {
      clearTimeout(timer);
      for (const watcher of watchers) watcher.close();
    },
  };
}

function fingerprint(): string {
  const hash = createHash('sha256');
  const add = (path: string): void => {
    const file = join(root, path);
    if (!statSync(file).isDirectory()) return void hash.update(`${path}\0`).update(readFileSync(file));
    for (const name of readdirSync(file).sort()) {
      if (!(path === 'apps/web' && generated.test(name))) add(`${path}/${name}`);
    }
  };
  sources.forEach(add);
  return hash.digest('hex').slice(0, 12);
}

function removeUnusedBuilds(): void {
  const builds = join(webFolder, '.next');
  for (const name of existsSync(builds) ? readdirSync(builds) : []) {
    if (name.startsWith('build-') && claimants(checkoutClaims, name).length === 0) {
      rmSync(join(builds, name), { recursive: true, force: true });
    }
  }
}
