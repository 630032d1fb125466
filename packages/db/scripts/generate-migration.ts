import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { hideAmbitsTables } from '../../cli/src/project/snapshot.ts';

const packageFolder = fileURLToPath(new URL('..', import.meta.url));

const journals = {
  project: { schema: 'scripts/own-tables.cjs', out: 'src/schema/migrations' },
  demo: { schema: 'src/demo/index.ts', out: 'src/demo/migrations' },
  server: { schema: '../server/src/schema/public.ts', out: '../server/migrations' },
};

function generate(journal: keyof typeof journals, options: string[]): number {
  const { schema, out } = journals[journal];
  using _hidden = journal === 'project' ? hideAmbitsTables(join(packageFolder, out)) : undefined;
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
