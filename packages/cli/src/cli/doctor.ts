import type { AddCommands } from './command.ts';

export const doctorCommands: AddCommands = (program, openApp) => {
  program
    .command('doctor')
    .description('print, as SQL, the indexes that the policies need and the database lacks')
    .action(async () => {
      const missing = await (await openApp()).ambit.missingIndexes();
      if (missing.length === 0) console.log('-- The database has every index that the policies need.');
      for (const { sql, neededBy } of missing) console.log(`-- For ${neededBy.join(', ')}\n${sql}`);
    });
};
