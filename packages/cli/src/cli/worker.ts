import type { AddCommands } from './command.ts';

export const workerCommands: AddCommands = (program, openApp) => {
  program
    .command('worker')
    .description('send notifications until stopped; set AMBIT_WORKER=0 for the server')
    .action(async () => {
      const app = await openApp();
      const { noticeWorker } = await import('@ambit/server/internal');
      await using _worker = noticeWorker(app).start();
      console.log('The worker is running.');
      await new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
    });
};
