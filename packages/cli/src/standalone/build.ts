import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { SetupError } from '@ambit/server/database';
import { type BuildOptions, type BuildResult, build, context, type Plugin } from 'esbuild';
import type { Mode } from '../launcher/index.ts';
import type { Project } from '../project/index.ts';
import { type Asset, assetOf, mediaEndings } from './assets.ts';

/** The API lets browsers keep what lies under this path. Each file's name holds a hash of its content. */
export const staticPrefix = '/_ambit/static/';

/** Answers with a word that changes when the page should load again. */
export const versionPath = `${staticPrefix}version`;

export interface Bundle {
  script: string;
  stylesheet: string;
  assets: Map<string, Asset>;
}

const reloader = `
let loaded;
setInterval(async () => {
  const response = await fetch('${versionPath}').catch(() => {});
  if (!response?.ok) return;
  const version = await response.text();
  if (version !== (loaded ??= version)) location.reload();
}, 500);`;

export async function buildDashboard(project: Project): Promise<Bundle> {
  const result = await build(optionsFor(project, 'start')).catch(() => {
    throw new SetupError('The dashboard does not compile. Mend the error above, and start again.');
  });
  return bundleOf(result);
}

/** Builds now and at each change, until it is disposed of. A build that fails is reported, and passed over. */
export async function watchDashboard(
  project: Project,
  onBuild: (bundle: Bundle) => void,
): Promise<AsyncDisposable> {
  const report: Plugin = {
    name: 'report',
    setup({ onEnd }) {
      onEnd((result) => {
        if (result.errors.length === 0) onBuild(bundleOf(result));
      });
    },
  };
  const options = optionsFor(project, 'dev');
  const watcher = await context({ ...options, plugins: [...(options.plugins ?? []), report] });
  await watcher.rebuild().catch(() => {});
  await watcher.watch();
  return { [Symbol.asyncDispose]: () => watcher.dispose() };
}

function optionsFor(project: Project, mode: Mode): BuildOptions {
  const entry = (): string =>
    [
      "import '@ambit/dashboard/styles.css';",
      "import { mount } from '@ambit/dashboard/standalone';",
      existsSync(project.slots)
        ? `import slots from ${JSON.stringify(project.slots)}; mount(slots);`
        : 'mount();',
      mode === 'dev' ? reloader : '',
    ].join('\n');
  return {
    absWorkingDir: project.root,
    entryPoints: { dashboard: 'ambit:dashboard' },
    outdir: 'unwritten',
    entryNames: '[name]-[hash]',
    publicPath: staticPrefix,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    minify: mode === 'start',
    define: { 'process.env.NODE_ENV': mode === 'start' ? '"production"' : '"development"' },
    loader: Object.fromEntries(mediaEndings.map((ending) => [ending, 'file'])),
    write: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^ambit:dashboard$/ }, () => ({ path: 'dashboard', namespace: 'ambit' }));
          onLoad({ filter: /./, namespace: 'ambit' }, () => ({
            contents: entry(),
            resolveDir: import.meta.dirname,
            // The slots may be written, or deleted, while the server runs.
            watchFiles: [project.slots],
          }));
        },
      },
    ],
  };
}

function bundleOf({ outputFiles = [] }: BuildResult): Bundle {
  const assets = new Map(
    outputFiles.map(({ path, contents }) => [staticPrefix + basename(path), assetOf(path, contents)]),
  );
  const entry = (ending: string): string =>
    [...assets.keys()].find(
      (path) => path.startsWith(`${staticPrefix}dashboard-`) && path.endsWith(ending),
    ) ?? '';
  return { script: entry('.js'), stylesheet: entry('.css'), assets };
}
