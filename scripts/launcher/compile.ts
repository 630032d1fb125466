// Compiles the launcher and the command line. compiled.js runs this when their sources have changed.
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import cli from '../../packages/cli/package.json' with { type: 'json' };
import { forNode } from '../../packages/cli/src/project/bundle-options.ts';
import server from '../../packages/server/package.json' with { type: 'json' };
import tsconfig from '../../tsconfig.base.json' with { type: 'json' };
import { type Compiled, compiledRecord, copyIn, stampOf } from './compiled.js';
import { root } from './root.js';

/** All that a project's files may import by name. They must get the very modules that the command line runs. */
const packageEntries = [
  ...Object.values(cli.exports).map((file) => join('packages/cli', file)),
  ...Object.values(server.exports).map((file) => join('packages/server', file)),
  ...Object.values(tsconfig.compilerOptions.paths).flat(),
];

const builds = dirname(compiledRecord);
mkdirSync(builds, { recursive: true });
removeOldBuilds();
// A folder of its own, so that it pulls no file from under a command that is running an older one.
const folder = mkdtempSync(join(builds, 'build-'));

const stamps: Compiled['stamps'] = {};
const stamp = (file: string): void => {
  const path = relative(root, file);
  stamps[path] = stampOf(path);
};
const options = forNode(root, { onSource: stamp });
const { metafile } = await build({
  ...options,
  entryPoints: ['scripts/launcher/main.ts', 'packages/cli/src/cli/main.ts', ...packageEntries],
  outbase: root,
  outdir: folder,
  outExtension: { '.js': '.mjs' },
  splitting: true,
  metafile: true,
  plugins: [nameCopies(), ...options.plugins],
}).catch(() => process.exit(1));

const settings = ['pnpm-lock.yaml', 'tsconfig.base.json', 'scripts/launcher/compile.ts'];
for (const path of [...Object.keys(metafile.inputs), ...settings]) stamps[path] ??= stampOf(path);
writeFileSync(join(folder, 'record.json'), JSON.stringify({ root, folder, stamps } satisfies Compiled));
renameSync(join(folder, 'record.json'), compiledRecord);

function nameCopies(): Plugin {
  const copies = Object.fromEntries(
    packageEntries.map((source) => [join(root, source), copyIn(folder, source)]),
  );
  const contents = `export const loadedFrom = (file) => (${JSON.stringify(copies)})[file] ?? file;`;
  return {
    name: 'name-copies',
    setup: ({ onLoad }) => onLoad({ filter: /project.loaded-from\.ts$/ }, () => ({ contents })),
  };
}

/** A command loads its files as it starts, so none still needs a build of yesterday. */
function removeOldBuilds(): void {
  for (const path of readdirSync(builds).map((name) => join(builds, name))) {
    if (Date.now() - statSync(path).mtimeMs > 24 * 60 * 60 * 1000) rmSync(path, { recursive: true });
  }
}
