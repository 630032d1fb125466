import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Config } from '@ambit/server';
import { SetupError } from '@ambit/server/database';
import { bundle, cached } from './bundle.ts';
import { configIn, explainLoadFailure } from './load-failure.js';
import { type Project, shownPath } from './project.ts';
import { writeResourceIndex } from './resource-index.ts';

/** This process has loaded these already, and the project's files must share them with it. */
const ambitsPackages = /^@ambit\/(cli|permissions|server)(\/|$)/;

/** Imports TypeScript files of the project, as they are now, and gives what each exports. */
export async function loadFiles(project: Project, files: string[]): Promise<Record<string, unknown>[]> {
  const entry = [
    ...files.map((file, position) => `import * as file${position} from ${JSON.stringify(file)};`),
    `export default [${files.map((_, position) => `file${position}`)}];`,
  ];
  const { code } = await bundle(project, entry.join('\n'), { alsoExternal: ambitsPackages });
  const path = cached(project, `${randomUUID()}.mjs`, code);
  process.setSourceMapsEnabled(true);
  try {
    return (await import(pathToFileURL(path).href)).default;
  } catch (error) {
    throw new SetupError(explainLoadFailure(error));
  } finally {
    rmSync(path);
  }
}

export async function loadConfig(project: Project): Promise<Config> {
  await writeResourceIndex(project);
  const [file = {}] = await loadFiles(project, [project.config]);
  try {
    const config = configIn(file, shownPath(project, project.config));
    // The server runs in the project's root, but a command may be given in any folder below it.
    const { migrations } = config;
    return typeof migrations === 'string'
      ? { ...config, migrations: resolve(project.root, migrations) }
      : config;
  } catch (error) {
    throw new SetupError(explainLoadFailure(error));
  }
}
