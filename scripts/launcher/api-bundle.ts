import { join } from 'node:path';
import { bundleProgram } from '../../packages/cli/src/launcher/index.ts';
import { projectAt } from '../../packages/cli/src/project/index.ts';
import { root } from './root.js';

/** Builds one of this repository's programs as the API is built, and returns the script that runs it. */
export function bundleApi(entry: string, name: string): Promise<string> {
  return bundleProgram(projectAt(root), name, `import ${JSON.stringify(join(root, entry))};`);
}
