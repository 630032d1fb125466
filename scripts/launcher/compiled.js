import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { exclusively } from '../../packages/cli/src/embedded/claims.js';
import { checkoutClaims, root } from './root.js';

/**
 * Where the last compiled copy is, and the stamp of each file that went into it. Paths start at the root.
 * @typedef {{ root: string, folder: string, stamps: Record<string, string> }} Compiled
 */

export const compiledRecord = join(root, 'node_modules/.cache/ambit-launcher/latest.json');

/**
 * The compiled copy of one of compile.ts's entry points, made afresh if a source has changed. Through a
 * TypeScript loader, every command would take three times as long to start.
 * @type {(source: string) => Promise<string>}
 */
export async function compiled(source) {
  if (!isCurrent()) await exclusively(checkoutClaims, 'launcher', () => isCurrent() || compile());
  return copyIn(latest().folder, source);
}

/** @type {(folder: string, source: string) => string} */
export function copyIn(folder, source) {
  return join(folder, source.replace(/\.ts$/, '.mjs'));
}

/** @type {(path: string) => string} */
export function stampOf(path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  return `${found?.size} ${found?.ctimeMs}`;
}

/** @type {() => Compiled} */
function latest() {
  return JSON.parse(readFileSync(compiledRecord, 'utf8'));
}

/** @type {() => boolean} */
function isCurrent() {
  if (!existsSync(compiledRecord)) return false;
  const { root: compiledAt, folder, stamps } = latest();
  const isUnchanged = Object.entries(stamps).every(([path, stamp]) => stampOf(path) === stamp);
  return compiledAt === root && existsSync(folder) && isUnchanged;
}

/** @type {() => void} */
function compile() {
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/launcher/compile.ts'], {
    cwd: root,
    env: { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.json') },
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(1);
}
