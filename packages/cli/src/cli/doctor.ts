import type { SchemaDifference } from '@ambit/permissions';
import { outdatedAdvice } from '@ambit/server/internal';
import { buildIndexes } from '../indexes/index.ts';
import type { AddCommands } from './command.ts';

export const doctorCommands: AddCommands = (program, _openApp, session) => {
  program
    .command('doctor')
    .description('say where the declarations and the database differ, and print the missing indexes as SQL')
    .option('--apply', 'build those indexes, while the tables stay in use')
    .action(async ({ apply }: { apply?: boolean }) => {
      const app = await session.openApp(printDifferences);
      const missing = await app.catalog().missingIndexes(app.ambit);
      if (missing.length === 0) console.log('-- The database has every index that the policies need.');
      else if (apply) await buildIndexes(await session.database(), missing);
      else for (const { sql, neededBy } of missing) console.log(`-- For ${neededBy.join(', ')}\n${sql}`);
    });
};

/** As comments, so that piping the output to psql builds the indexes and gives nobody a right. */
function printDifferences(differences: SchemaDifference[]): void {
  const lines = differences.flatMap(({ problem, sql }) => (sql ? [problem, `  Run: ${sql}`] : problem));
  if (differences.some(({ sql }) => !sql)) lines.push(outdatedAdvice);
  if (differences.length === 0) lines.push('The declarations match the database.');
  for (const line of lines) console.log(`-- ${line.replace(/[\r\n]/g, ' ')}`);
}
