import { readFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildOptions, Plugin, ResolveResult } from 'esbuild';
import { loadedFrom } from './loaded-from.ts';

export interface BundleOptions {
  /** Packages to leave out even where they are workspaces, and so not in node_modules. */
  alsoExternal?: RegExp;
  /** Told of each source file, just before it is read. */
  onSource?: (path: string) => void;
}

/** Each source file declares its own, in place of `import.meta`. */
const location = 'ambit$location';

/** How esbuild joins the sources under `root` for Node. Installed packages stay where they are. */
export function forNode(root: string, options: BundleOptions = {}): BuildOptions & { plugins: Plugin[] } {
  return {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // Find packages as Node would.
    conditions: [],
    mainFields: ['main'],
    // For sources that are CommonJS.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    define: Object.fromEntries(
      ['url', 'dirname', 'filename'].map((name) => [`import.meta.${name}`, `${location}.${name}`]),
    ),
    logLevel: 'error',
    plugins: [leavePackagesOut(root, options), keepLocations(options)],
  };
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
        const loaded = loadedFrom(file);
        return { path: kind === 'require-call' ? loaded : pathToFileURL(loaded).href, external: true };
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
        const source = readFileSync(path, 'utf8');
        if (!source.includes('import.meta')) return { contents: source, loader: 'default' };
        const meta = { url: pathToFileURL(path).href, dirname: dirname(path), filename: path };
        // On the first line, so that the others keep their numbers.
        const declaration = `const ${location} = ${JSON.stringify(meta)};`;
        return { contents: declaration + source.replace(/^#!/, '//'), loader: 'default' };
      });
    },
  };
}
