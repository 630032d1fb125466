import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeResourceIndex } from '../../packages/cli/src/registry/write-index.ts';
import type { Environment } from '../../packages/server/src/settings.ts';
import { bundleApi } from './api-bundle.ts';
import { type Child, ownGroup, startNode } from './children.ts';
import { root } from './root.js';

const sourceFolders = ['apps/api/src', 'packages/db/src', 'packages/server/src', 'packages/permissions/src'];

// Left alone, V8 sizes its heap by the machine's memory, and collects garbage late.
export const heap = ['--max-semi-space-size=8', '--heap-growing-percent=40'];

// Left alone, glibc stops giving large buffers back to the system once it has freed one.
export const allocator = { MALLOC_MMAP_THRESHOLD_: String(128 * 1024) };

export interface ApiProcess extends Child {
  /** Settles once it listens, and never if it ends first. */
  ready: Promise<unknown>;
}

export async function startApi(env: Environment): Promise<ApiProcess> {
  await writeResourceIndex();
  const child = startNode([...heap, await bundleApi()], {
    ...ownGroup,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env: { ...allocator, ...env },
  });
  return { ...child, ready: new Promise((resolve) => child.process.once('message', resolve)) };
}

/** Watches the API's sources. `changed` settles at the first change, once an editor has had time to finish saving. */
export function watchApiSources(): { changed: Promise<void> } & Disposable {
  const watchers = sourceFolders.map((folder) => watch(join(root, folder), { recursive: true }));
  const first = Promise.race(watchers.map((watcher) => once(watcher, 'change')));
  const settle = (): Promise<void> => sleep(200);
  return {
    changed: first.then(settle, settle),
    [Symbol.dispose]() {
      for (const watcher of watchers) watcher.close();
    },
  };
}
