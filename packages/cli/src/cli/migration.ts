import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { SetupError } from '@ambit/server/database';
import { runNode } from '../launcher/index.ts';
import { hideAmbitsTables, loadFiles, migrationsOf, schemaOf, shownPath } from '../project/index.ts';
import type { AddCommands } from './command.ts';

export const migrationCommands: AddCommands = (program, openApp, session) => {
  program
    .command('migration <name>')
    .description('write a migration for what changed in your own tables')
    .option('--custom', 'write an empty one, to fill in with SQL')
    .action(async (name: string, { custom }: { custom?: boolean }) => {
      if (!/^\w[\w-]*$/.test(name))
        throw new SetupError("A migration's name has only letters, digits, _ and -.");
      const { project } = session;
      const [schema, out] = [schemaOf(project), migrationsOf(project)];
      const ambits = new Set<unknown>(Object.values(await import('@ambit/server/schema')));
      const [exported = {}] = await loadFiles(project, [schema]);
      if (Object.values(exported).some((value) => ambits.has(value))) {
        const advice = project.tablesPackage
          ? 'Use "npm run migration -- NAME" here.'
          : 'Import them, and export only yours.';
        throw new SetupError(
          `${shownPath(project, schema)} exports Ambit's tables, which Ambit migrates itself. ${advice}`,
        );
      }

      const drizzleKit = join(dirname(createRequire(import.meta.url).resolve('drizzle-kit')), 'bin.cjs');
      const paths = [`--schema=${shownPath(project, schema)}`, `--out=${shownPath(project, out)}`];
      const options = ['--dialect=postgresql', ...paths, `--name=${name}`, ...(custom ? ['--custom'] : [])];
      const before = readdirSync(out).length;
      using _hidden = hideAmbitsTables(out);
      process.exitCode = await runNode([drizzleKit, 'generate', ...options], { cwd: project.root });
      if (readdirSync(out).length > before)
        console.log('Read it. The next start, or any command that opens the database, applies it.');
    });

  program
    .command('migrate')
    .description('apply the pending migrations, as each start does')
    .action(async () => {
      await openApp();
      console.log('The database is up to date.');
    });
};
