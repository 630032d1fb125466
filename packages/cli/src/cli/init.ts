import { existsSync } from 'node:fs';
import { initProject, nextSteps } from '../init/index.ts';
import { projectAt, shownPath } from '../project/index.ts';
import { writeUsers } from '../users/index.ts';
import type { AddCommands } from './command.ts';

export const initCommands: AddCommands = (program, _openApp, session) => {
  program
    .command('init')
    .description('make this folder an Ambit project; it never overwrites a file')
    .option('--users <table>', "take your users from this table of the database, in place of Ambit's own")
    .action(async (options: { users?: string }) => {
      const project = session.options.project ?? projectAt(process.cwd());
      const hadConfig = existsSync(project.config);
      const users =
        options.users === undefined
          ? undefined
          : await writeUsers(project, await session.database(project), options.users);
      const parts = users && { imports: [users.importing], entries: ['users,'] };
      for (const line of [...(users?.report ?? []), ...(await initProject(project, parts))])
        console.log(line);
      if (users && hadConfig) {
        const config = shownPath(project, project.config);
        console.log(
          `\nTo use these users, add "users," to defineConfig in ${config}, and at its top:\n  ${users.importing}`,
        );
      }
      console.log(`\n${nextSteps(project, users?.found)}`);
    });
};
