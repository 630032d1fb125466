import { initProject, nextSteps } from '../init/index.ts';
import { projectAt } from '../project/index.ts';
import type { AddCommands } from './command.ts';

export const initCommands: AddCommands = (program, _openApp, session) => {
  program
    .command('init')
    .description('make this folder an Ambit project; it never overwrites a file')
    .action(async () => {
      const project = session.options.project ?? projectAt(process.cwd());
      for (const line of await initProject(project)) console.log(line);
      console.log(`\n${nextSteps(project)}`);
    });
};
