import { SetupError } from '@ambit/server/database';
import { interruption, runNode } from '../../packages/cli/src/launcher/index.ts';
import { bench, runWithTestDatabase, test, testFaults } from './checks.ts';
import { typescript } from './typescript.ts';

// Loaded late, since it brings in the whole server.
const cli = async (args: string[]): Promise<number> => (await import('./cli.ts')).cli(args);

const commands: Record<string, (args: string[]) => Promise<number>> = {
  start: () => cli(['start']),
  dev: () => cli(['dev']),
  ambit: cli,
  example: async (args) => (await import('./cli.ts')).example(args),
  test,
  'test:faults': testFaults,
  conformance: (args) => runWithTestDatabase('conformance/main.ts', args),
  bench,
  'check:chinook': (args) => runWithTestDatabase('packages/cli/test/existing/check-chinook.ts', args),
  'test:packages': (args) =>
    runNode(['node_modules/vitest/vitest.mjs', 'run', '--config=packaging/vitest.config.ts', ...args]),
  'bench:export': (args) => runWithTestDatabase('bench/export-memory.ts', args),
  pack: (args) => runNode([...typescript('packaging/pack.ts'), ...args]),
  'pack:client': (args) => runNode([...typescript('packaging/pack-client.ts'), ...args]),
  surface: () => runNode(typescript('packaging/surface.ts')),
  migration: (args) => runNode([...typescript('packages/db/scripts/generate-migration.ts'), ...args]),
  'store-format': (args) => runWithTestDatabase('packages/server/test/upgrade/store-format.ts', args),
  install: async () => 0,
};

const [name = '', ...args] = process.argv.slice(2);
try {
  const command = commands[name];
  if (!command) throw new SetupError(`Usage: node scripts/run.js ${Object.keys(commands).join('|')}`);
  process.exitCode = await command(args);
} catch (error) {
  if (!interruption.aborted) console.error(error instanceof SetupError ? error.message : error);
  process.exitCode = interruption.aborted ? 130 : 1;
}
