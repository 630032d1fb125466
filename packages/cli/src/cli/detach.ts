import { detachUsers } from '@ambit/server/internal';
import { stopFollowingRevocations } from '../guardian/index.ts';
import type { AddCommands } from './command.ts';
import { asOperator } from './find-user.ts';

export const detachCommands: AddCommands = (program, openApp, session) => {
  program
    .command('detach')
    .description("remove Ambit's triggers from every table, until Ambit next starts")
    .action(async () => {
      const app = await openApp();
      await detachUsers(asOperator(app).db, app.config.users);
      const { detached } = await app.ambit.detach();
      console.log(`Removed Ambit's triggers from ${detached.join(', ')}.`);
      console.log('Stop any running server: until the next start, deleting a row leaves its grants behind.');
      const followed = await stopFollowingRevocations(await session.database());
      if (followed.length > 0) {
        console.log(`Removed them from ${followed.join(', ')} too.`);
        console.log(
          'Run "ambit add --guardian" before you start again, or what Django revokes stays granted here.',
        );
      }
    });
};
