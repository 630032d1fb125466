import { buildIndexes } from '../indexes/index.ts';
import type { AddCommands } from './command.ts';

export const doctorCommands: AddCommands = (program, openApp, session) => {
  program
    .command('doctor')
    .description('print, as SQL, the indexes that the policies and the lists need and the database lacks')
    .option('--apply', 'build them, while the tables stay in use')
    .action(async ({ apply }: { apply?: boolean }) => {
      const app = await openApp();
      const missing = await app.catalog().missingIndexes(app.ambit);
      if (missing.length === 0) console.log('-- The database has every index that the policies need.');
      else if (apply) await buildIndexes(await session.database(), missing);
      else for (const { sql, neededBy } of missing) console.log(`-- For ${neededBy.join(', ')}\n${sql}`);
    });
};
