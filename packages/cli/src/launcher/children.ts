import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { interrupted, interruption } from './interruption.ts';

const leaveWithParent = new URL('leave-with-parent.js', import.meta.url).href;
const graceSeconds = 45;

/** `env` adds to this process's environment. */
type Options = Omit<SpawnOptions, 'env'> & { env?: Record<string, string | undefined> };

export interface Child extends AsyncDisposable {
  process: ChildProcess;
  /** The exit code, or the signal that ended it. */
  ended: Promise<number | string>;
}

/** Starts Node. The child is stopped when it is disposed of, or when this process dies. */
export function startNode(args: string[], options: Options = {}): Child {
  interruption.throwIfAborted();
  const child = spawn(process.execPath, ['--import', leaveWithParent, ...args], {
    stdio: 'inherit',
    ...options,
    env: { ...process.env, ...options.env },
  });
  const ended = new Promise<number | string>((resolve) => {
    child
      .on('exit', (code, signal) => resolve(code ?? signal ?? 1))
      .on('error', ({ message }) => resolve(message));
  });
  return {
    process: child,
    ended,
    async [Symbol.asyncDispose]() {
      const deadline = setTimeout(() => child.kill('SIGKILL'), graceSeconds * 1000);
      child.kill('SIGTERM');
      await ended;
      clearTimeout(deadline);
    },
  };
}

/** Runs Node to its end, and returns the exit code. */
export async function runNode(args: string[], options: Options = {}): Promise<number> {
  await using child = startNode(args, options);
  const end = await Promise.race([child.ended, interrupted]);
  interruption.throwIfAborted();
  return typeof end === 'number' ? end : 1;
}

/** In a process group of its own, a server is spared the terminal's Ctrl-C, and is stopped in its turn. */
export const ownGroup: Options = { detached: process.platform !== 'win32' };

/** Does for this process what `startNode` does for a child. */
export async function stopWithParent(): Promise<void> {
  await import('./leave-with-parent.js');
}
