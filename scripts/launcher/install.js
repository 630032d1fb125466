import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exclusively } from '../../packages/cli/src/embedded/claims.js';
import { checkoutClaims, root } from './root.js';

const unfinished = join(root, 'node_modules/.unfinished');

/** @type {() => Promise<void>} */
export async function install() {
  if (isInstalled()) return;
  await exclusively(checkoutClaims, 'install', () => {
    if (isInstalled()) return;
    const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    console.error(`Installing packages with ${packageManager}…`);
    writeFileSync(unfinished, '');
    const command = `npx --yes --loglevel=error ${packageManager} install --loglevel=info --frozen-lockfile --prod=false --config.confirmModulesPurge=false`;
    const { status } = spawnSync(command, {
      cwd: root,
      shell: true,
      // Stdout belongs to the command that was asked for.
      stdio: ['ignore', 2, 2],
    });
    if (status !== 0) {
      console.error(
        'The install failed, for the reason above. Check that npm reaches its registry, and try again.',
      );
      process.exit(1);
    }
    rmSync(unfinished, { force: true });
  });
}

/**
 * pnpm keeps a copy of the lockfile that it installed, so a developer's own `pnpm add` counts too.
 * @type {() => boolean}
 */
function isInstalled() {
  const installed = join(root, 'node_modules/.pnpm/lock.yaml');
  if (!existsSync(installed) || existsSync(unfinished)) return false;
  return readFileSync(installed).equals(readFileSync(join(root, 'pnpm-lock.yaml')));
}
