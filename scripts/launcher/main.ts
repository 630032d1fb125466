import { SetupError } from '@ambit/db';
import { bench, runWithTestDatabase, test, testFaults } from './checks.ts';
import { runNode, typescript } from './children.ts';
import { cli } from './cli.ts';
import { interruption } from './interruption.ts';
import { serve } from './serve.ts';

const commands: Record<string, (args: string[]) => Promise<number>> = {
  start: () => serve('start'),
  dev: () => serve('dev'),
  ambit: cli,
  test,
  'test:faults': testFaults,
  conformance: (args) => runWithTestDatabase('conformance/main.ts', args),
  bench,
  'check:chinook': (args) => runWithTestDatabase('packages/cli/test/existing/check-chinook.ts', args),
  'test:packages': (args) =>
    runNode(['node_modules/vitest/vitest.mjs', 'run', '--config=packaging/vitest.config.ts', ...args]),
  'bench:export': (args) => runWithTestDatabase('bench/export-memory.ts', args),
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
