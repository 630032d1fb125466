import { AsyncLocalStorage } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import type { Turns } from './turns.ts';

/** On whose behalf a statement is sent. */
export interface Work {
  /** The account or network whose share of the connections it uses. */
  holder: string;
  connections: Turns;
  /** Aborts when the caller hangs up. */
  signal: AbortSignal;
}

const storage = new AsyncLocalStorage<Work>();

/** Undefined outside a request, as in the CLI and the notification worker. */
export function currentWork(): Work | undefined {
  return storage.getStore();
}

export function runAs<Result>(work: Work, task: () => Result): Result {
  return storage.run(work, task);
}

/** Runs a task that goes on when its caller hangs up. It still counts against that caller's share. */
export function outlivingCaller<Result>(task: () => Result): Result {
  const work = currentWork();
  if (!work) return task();
  const { holder, connections } = work;
  const { signal } = new AbortController();
  setMaxListeners(0, signal);
  return runAs({ holder, connections, signal }, task);
}
