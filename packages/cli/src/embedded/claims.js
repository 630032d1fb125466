// Plain JavaScript with no dependency, because the installer needs it before anything is installed.
//
// A claim is an empty file named for its process. It is void once that process is gone, so kill -9
// leaves nothing to clean up. Everyone writes their claim before looking for others: of two that race,
// at least one sees the other.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * @typedef {object} Claim
 * @property {() => number[]} rivals The process ids behind the other live claims of this name.
 * @property {() => void} release
 */

/** @type {(folder: string, name: string) => Claim} */
export function claim(folder, name) {
  const file = [name, process.pid, birthOf(process.pid), randomUUID()].join('.');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(join(folder, file), '');
  return {
    rivals: () => claimants(folder, name, file),
    release: () => rmSync(join(folder, file), { force: true }),
  };
}

/** @type {(folder: string, name: string, except?: string) => number[]} */
export function claimants(folder, name, except) {
  return readdirSync(folder).flatMap((file) => {
    const [claimed, pid, birth] = file.split('.');
    if (claimed !== name || file === except) return [];
    if (birthOf(Number(pid)) === birth) return [Number(pid)];
    rmSync(join(folder, file), { force: true });
    return [];
  });
}

/**
 * Runs `work` when nobody else, in any process, runs under this name.
 * @type {<T>(folder: string, name: string, work: () => T | Promise<T>, signal?: AbortSignal) => Promise<T>}
 */
export async function exclusively(folder, name, work, signal) {
  for (;;) {
    const mine = claim(folder, name);
    try {
      if (mine.rivals().length === 0) return await work();
    } finally {
      mine.release();
    }
    await sleep(50 + Math.random() * 100, undefined, { signal });
  }
}

/** @type {(pid: number) => boolean} */
export function isRunning(pid) {
  return birthOf(pid) !== undefined;
}

/**
 * What tells a live process from an earlier one with the same id, which is common in containers.
 * @type {(pid: number) => string | undefined}
 */
function birthOf(pid) {
  try {
    if (!existsSync('/proc/self/stat')) {
      process.kill(pid, 0);
      return 'unknown';
    }
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state === 'Z' ? undefined : fields[18];
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM' ? 'unknown' : undefined;
  }
}
