import { existsSync, type FSWatcher, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { migrationsOf, type Project } from '../project/index.ts';

export interface SourceWatcher extends Disposable {
  /** Watches this file too, and those beside it, which it may be about to import. */
  add(file: string): void;
  /** Settles at the first change, once an editor has had time to finish saving. */
  changed: Promise<void>;
}

/** Folder by folder, since the project's root also holds node_modules and the database's files. */
export function watchSources(project: Project): SourceWatcher {
  const watchers = new Map<string, FSWatcher>();
  let notice = (): void => {};
  const first = new Promise<void>((resolve) => {
    notice = resolve;
  });
  const watchFolder = (folder: string): void => {
    if (watchers.has(folder) || !existsSync(folder)) return;
    const watcher = watch(folder, (_, name) => {
      if (/^[^.].*\.([cm]?[jt]sx?|json|sql)$/.test(name ?? '') && join(folder, name ?? '') !== project.slots)
        notice();
    });
    watchers.set(folder, watcher.on('error', notice));
  };
  [dirname(project.config), project.resources, migrationsOf(project)].forEach(watchFolder);
  return {
    add: (file) => watchFolder(dirname(file)),
    changed: first.then(() => sleep(200)),
    [Symbol.dispose]() {
      for (const watcher of watchers.values()) watcher.close();
    },
  };
}
