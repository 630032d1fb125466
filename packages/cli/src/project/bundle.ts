import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SetupError } from '@ambit/server/database';
import { build, type Plugin, type ResolveResult } from 'esbuild';
import type { Project } from './project.ts';

export interface BundleOptions {
  /** Packages to leave out even where they are workspaces, and so not in node_modules. */
  alsoExternal?: RegExp;
  /** Told of each source file, just before it is read. */
  onSource?: (path: string) => void;
}

export interface Bundle {
  code: string;
  /** The address of each package that it imports. */
  packages: string[];
}

/** Joins `entry`, which is code that stands beside the config, and the sources that it imports into one ES module. */
export async function bundle(project: Project, entry: string, options: BundleOptions = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: project.root,
    stdin: { contents: entry, resolveDir: dirname(project.config) },
    // The source map's paths start from there.
    outfile: join(cacheOf(project), 'bundle.mjs'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // Find packages as Node would.
    conditions: [],
    mainFields: ['main'],
    // For sources that are CommonJS.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    sourcemap: 'inline',
    sourcesContent: false,
    metafile: true,
    write: false,
    logLevel: 'error',
    plugins: [leavePackagesOut(project.root, options), keepLocations(options)],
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

/** Each is named by its full address, since only the workspace that depends on it could find it by name. */
function leavePackagesOut(root: string, { alsoExternal }: BundleOptions): Plugin {
  return {
    name: 'leave-packages-out',
    setup({ onResolve, resolve }) {
      // A workspace's files all get the same answer, and asking for each would take seconds.
      const answers = new Map<string, Promise<ResolveResult>>();
      onResolve({ filter: /^[@\w]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const key = [path, kind, ...relative(root, resolveDir).split(sep, 2)].join();
        const answer = answers.get(key) ?? resolve(path, { kind, resolveDir, pluginData: 'asked once' });
        answers.set(key, answer);
        const { path: file, external, errors } = await answer;
        if (external || errors.length > 0 || file.endsWith('.json')) return undefined;
        if (!relative(root, file).includes('node_modules') && !alsoExternal?.test(path)) return undefined;
        return { path: kind === 'require-call' ? file : pathToFileURL(file).href, external: true };
      });
    },
  };
}

/** A source file that looks for files beside itself, such as migrations, still finds them. */
function keepLocations({ onSource }: BundleOptions): Plugin {
  return {
    name: 'keep-locations',
    setup({ onLoad }) {
      onLoad({ filter: /\.[cm]?[jt]sx?$/ }, ({ path }) => {
        onSource?.(path);
        const meta = { url: pathToFileURL(path).href, dirname: dirname(path), filename: path };
        const contents = readFileSync(path, 'utf8').replace(
          // Quoted text is matched only so that it is passed over.
          /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\bimport\.meta\.(url|dirname|filename)\b/g,
          (found, name?: keyof typeof meta) => (name ? JSON.stringify(meta[name]) : found),
        );
        return { contents, loader: 'default' };
      });
    },
  };
}
