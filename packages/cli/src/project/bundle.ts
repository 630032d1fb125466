import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SetupError } from '@ambit/server/database';
import { build } from 'esbuild';
import { type BundleOptions, forNode } from './bundle-options.ts';
import type { Project } from './project.ts';

export interface Bundle {
  code: string;
  /** The address of each package that it imports. */
  packages: string[];
}

/** Joins `entry`, which is code that stands beside the config, and the sources that it imports into one ES module. */
export async function bundle(project: Project, entry: string, options: BundleOptions = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...forNode(project.root, options),
    stdin: { contents: entry, resolveDir: dirname(project.config) },
    // The source map's paths start from there.
    outfile: join(cacheOf(project), 'bundle.mjs'),
    sourcemap: 'inline',
    sourcesContent: false,
    metafile: true,
    write: false,
  }).catch(() => {
    throw new SetupError('The project does not compile. Mend the error above.');
  });
  const packages = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ kind, path }) => kind === 'import-statement' && path.startsWith('file:'))
    .map(({ path }) => path);
  return { code: outputFiles[0]?.text ?? '', packages: [...new Set(packages)] };
}

/** Writes a file where bundles are run from, and gives its path. Another process may be reading the old one just now. */
export function cached(project: Project, name: string, text: string): string {
  const path = join(cacheOf(project), name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

function cacheOf({ root }: Project): string {
  return join(root, 'node_modules/.cache/ambit-api');
}
