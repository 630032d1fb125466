import { fileURLToPath } from 'node:url';
import { SetupError } from '@ambit/server/database';
import {
  type BundleOptions,
  bundle,
  cached,
  loadFailureModule,
  type Project,
  shownPath,
} from '../project/index.ts';

const quote = JSON.stringify;

/**
 * Joins the project's sources into one file, and returns the script that serves them. Run through a loader
 * instead, the API would keep a compiler in memory for its whole life, and start three times slower.
 */
export function bundleApi(project: Project, options?: BundleOptions): Promise<string> {
  const entry = [
    "import { runServer } from '@ambit/server';",
    `import { configIn } from ${quote(fileURLToPath(loadFailureModule))};`,
    `import * as file from ${quote(project.config)};`,
    `await runServer(configIn(file, ${quote(shownPath(project, project.config))}));`,
  ];
  return bundleProgram(project, 'api.mjs', entry.join('\n'), options);
}

export async function bundleProgram(
  project: Project,
  name: string,
  entry: string,
  options?: BundleOptions,
): Promise<string> {
  const { code, packages } = await bundle(project, entry, options);
  cached(project, name, code);
  const script = [
    `import { explainLoadFailure } from ${quote(loadFailureModule)};`,
    // The packages load first, so that Node keeps our source map and not their hundreds.
    ...packages.map((address) => `import ${quote(address)};`),
    'process.setSourceMapsEnabled(true);',
    `await import('./${name}').catch((error) => {`,
    '  console.error(explainLoadFailure(error));',
    `  process.exit(${SetupError.exitCode});`,
    '});',
  ];
  return cached(project, `start-${name}`, script.join('\n'));
}
