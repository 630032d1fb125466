import { type Mode, serve } from '../launcher/index.ts';
import { startStandalone } from '../standalone/index.ts';
import type { AddCommands } from './command.ts';

export const startCommands: AddCommands = (program, _openApp, session) => {
  const run = (mode: Mode) => async (): Promise<void> => {
    process.exitCode = await serve(session.project, mode, session.options.startWeb ?? startStandalone);
  };
  program.command('start').description('migrate, and serve the API and the dashboard').action(run('start'));
  program.command('dev').description('the same, and reload both as you edit').action(run('dev'));
};
