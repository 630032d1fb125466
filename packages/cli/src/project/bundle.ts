import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SetupError } from '@ambit/db';
import { build, type Plugin, type ResolveResult } from 'esbuild';
import { root } from './root.js';

const folder = join(root, 'node_modules/.cache/ambit-api');

/**
 * Joins the API's own sources into one file, and returns the script that runs it. Run through tsx
 * instead, the API would keep a compiler in memory for its whole life, and start three times slower.
 */
export async function bundleApi(entry = 'apps/api/src/main.ts', name = 'api.mjs'): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: join(folder, name),
    tsconfig: 'tsconfig.json',
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // Find packages as Node would.
    conditions: [],
    mainFields: ['main'],
    sourcemap: 'inline',
    sourcesContent: false,
    metafile: true,
    write: false,
    logLevel: 'error',
    plugins: [leavePackagesOut, keepLocations],
  }).catch(() => {
    throw new SetupError('The API does not compile. Mend the error above.');
  });
  for (const { path, text } of outputFiles) replaceFile(path, text);

  // The packages load first, so that Node keeps our source map and not their hundreds.
  const packages = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ kind, path }) => kind === 'import-statement' && path.startsWith('file:'))
    .map(({ path }) => `import ${JSON.stringify(path)};`);
  const script = [...new Set(packages), 'process.setSourceMapsEnabled(true);', `await import('./${name}');`];
  return replaceFile(join(folder, `start-${name}`), script.join('\n'));
}

/** Each is named by its full address, since only the workspace that depends on it could find it by name. */
const leavePackagesOut: Plugin = {
  name: 'leave-packages-out',
  setup({ onResolve, resolve }) {
    // A workspace's files all get the same answer, and asking for each would take seconds.
    const answers = new Map<string, Promise<ResolveResult>>();
    onResolve({ filter: /^[@\w]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const key = [path, kind, ...relative(root, resolveDir).split(sep, 2)].join();
      const answer = answers.get(key) ?? resolve(path, { kind, resolveDir, pluginData: 'asked once' });
      answers.set(key, answer);
      const found = await answer;
      if (!relative(root, found.path).includes('node_modules')) return undefined;
      return { path: pathToFileURL(found.path).href, external: true };
    });
  },
};

/** A source file that looks for files beside itself, such as migrations, still finds them. */
const keepLocations: Plugin = {
  name: 'keep-locations',
  setup({ onLoad }) {
    onLoad({ filter: /\.[jt]s$/ }, ({ path }) => {
      const meta = { url: pathToFileURL(path).href, dirname: dirname(path), filename: path };
      const contents = readFileSync(path, 'utf8').replace(
        /\bimport\.meta\.(url|dirname|filename)\b/g,
        (_, name: keyof typeof meta) => JSON.stringify(meta[name]),
      );
      return { contents, loader: 'ts' };
    });
  },
};

/** Another copy may be reading the file just now. */
function replaceFile(path: string, text: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}
