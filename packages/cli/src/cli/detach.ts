import { detachUsers } from '@ambit/server/internal';
import type { AddCommands } from './command.ts';
import { asOperator } from './find-user.ts';

export const detachCommands: AddCommands = (program, openApp) => {
  program
    .command('detach')
    .description("remove Ambit's triggers from every table, until Ambit next starts")
    .action(async () => {
      const app = await openApp();
      await detachUsers(asOperator(app).db, app.config.users);
      const { detached } = await app.ambit.detach();
      console.log(`Removed Ambit's triggers from ${detached.join(', ')}.`);
      console.log('Stop any running server: until the next start, deleting a row leaves its grants behind.');
    });
};
