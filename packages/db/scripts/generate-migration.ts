import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const packageFolder = fileURLToPath(new URL('..', import.meta.url));

const journals = {
  project: { schema: 'scripts/own-tables.cjs', out: 'src/schema/migrations' },
  demo: { schema: 'src/demo/index.ts', out: 'src/demo/migrations' },
  server: { schema: '../server/src/schema/index.ts', out: '../server/migrations' },
};

/**
 * The project's first migrations made Ambit's tables, so its latest snapshot may still list them, and drizzle-kit
 * would then drop them. This hides them from that snapshot until it is disposed of.
 */
function hideAmbitsTables(): Disposable {
  const meta = join(packageFolder, journals.project.out, 'meta');
  const snapshots = readdirSync(meta).filter((file) => file.endsWith('_snapshot.json'));
  const path = join(meta, snapshots.sort().at(-1) as string);
  const original = readFileSync(path, 'utf8');
  const snapshot = JSON.parse(original);
  for (const kind of ['schemas', 'tables', 'enums']) {
    for (const name of Object.keys(snapshot[kind])) {
      if (/^ambit_(accounts|notifications)(\.|$)/.test(name)) delete snapshot[kind][name];
    }
  }
  writeFileSync(path, JSON.stringify(snapshot));
  return { [Symbol.dispose]: () => writeFileSync(path, original) };
}

function generate(journal: keyof typeof journals, options: string[]): number {
  using _hidden = journal === 'project' ? hideAmbitsTables() : undefined;
  const { schema, out } = journals[journal];
  const command = ['generate', '--dialect=postgresql', `--schema=${schema}`, `--out=${out}`, ...options];
  const { status } = spawnSync(process.execPath, ['node_modules/drizzle-kit/bin.cjs', ...command], {
    cwd: packageFolder,
    stdio: 'inherit',
  });
  return status ?? 1;
}

const { values, positionals } = parseArgs({
  options: { demo: { type: 'boolean' }, server: { type: 'boolean' }, custom: { type: 'boolean' } },
  allowPositionals: true,
});
const [name] = positionals;
if (!name) {
  console.error('Usage: npm run migration -- NAME [--demo | --server] [--custom]');
  process.exit(2);
}

const journal = values.demo ? 'demo' : values.server ? 'server' : 'project';
process.exitCode = generate(journal, [`--name=${name}`, ...(values.custom ? ['--custom'] : [])]);
if (journal === 'server') await import('./embed-server-migrations.ts');
