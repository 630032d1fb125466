import { noticeWorker } from '@ambit/server/internal';
import { interrupted } from '../launcher/index.ts';
import type { AddCommands } from './command.ts';

export const workerCommands: AddCommands = (program, openApp) => {
  program
    .command('worker')
    .description('send notifications until stopped; set AMBIT_WORKER=0 for the server')
    .action(async () => {
      const app = await openApp();
      await using _worker = noticeWorker(app).start();
      console.log('The worker is running.');
      await interrupted;
    });
};
