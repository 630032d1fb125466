import { createAmbit } from '@ambit/permissions';
import { withStartupLock } from '@ambit/server/database';
import { detachUsers } from '@ambit/server/internal';
import { users } from '@ambit/server/schema';
import { stopFollowingRevocations } from '../guardian/index.ts';
import { type Project, projectAt } from '../project/index.ts';
import type { AddCommands } from './command.ts';
import type { Session } from './session.ts';

export const detachCommands: AddCommands = (program, _openApp, session) => {
  program
    .command('detach')
    .description("remove Ambit's triggers from every table, until Ambit next starts")
    .action(async () => {
      // The database says which triggers there are, so no file of the project is loaded, and nothing is migrated.
      const db = await session.database(projectOf(session));
      const ambit = createAmbit({ db, users: { table: users, key: users.id }, policies: [] });
      const { detached, followed } = await withStartupLock(db, async () => {
        await detachUsers(db);
        return { ...(await ambit.detach()), followed: await stopFollowingRevocations(db) };
      });
      if (detached.length === 0) console.log("No table has Ambit's triggers.");
      else {
        console.log(`Removed Ambit's triggers from ${detached.join(', ')}.`);
        console.log(
          'Stop any running server: until the next start, deleting a row leaves its grants behind.',
        );
      }
      if (followed.length > 0) {
        console.log(`Removed them from ${followed.join(', ')} too.`);
        console.log(
          'Run "ambit add --guardian" before you start again, or what Django revokes stays granted here.',
        );
      }
    });
};

/** With DATABASE_URL, it works even where the project is gone. */
function projectOf(session: Session): Project {
  try {
    return session.project;
  } catch (error) {
    if (!process.env.DATABASE_URL) throw error;
    return projectAt(process.cwd());
  }
}
