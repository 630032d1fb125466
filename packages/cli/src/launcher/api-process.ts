import type { Environment } from '@ambit/server/internal';
import { type BundleOptions, type Project, writeResourceIndex } from '../project/index.ts';
import { bundleApi } from './api-bundle.ts';
import { type Child, ownGroup, startNode } from './children.ts';

// Left alone, V8 sizes its heap by the machine's memory, and collects garbage late.
export const heap = ['--max-semi-space-size=8', '--heap-growing-percent=40'];

// Left alone, glibc stops giving large buffers back to the system once it has freed one, and keeps a heap for each thread.
export const allocator = {
  MALLOC_MMAP_THRESHOLD_: String(32 * 1024),
  MALLOC_ARENA_MAX: '1',
  MALLOC_TOP_PAD_: '0',
};

export interface ApiProcess extends Child {
  /** Settles once it listens, and never if it ends first. */
  ready: Promise<unknown>;
}

export async function startApi(
  project: Project,
  env: Environment,
  options?: BundleOptions,
): Promise<ApiProcess> {
  await writeResourceIndex(project);
  const child = startNode([...heap, await bundleApi(project, options)], {
    ...ownGroup,
    cwd: project.root,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env: { ...allocator, ...env },
  });
  return { ...child, ready: new Promise((resolve) => child.process.once('message', resolve)) };
}
