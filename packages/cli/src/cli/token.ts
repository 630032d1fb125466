import { createToken, tokenRequest } from '@ambit/server/internal';
import type { AddCommands } from './command.ts';
import { asOperator, findActiveUser } from './find-user.ts';

export const tokenCommands: AddCommands = (program, openApp) => {
  program
    .command('token')
    .description('create API tokens')
    .command('create <email>')
    .description('print a new token that acts as this account')
    .option('--name <name>', 'what it is for', 'Command line')
    .option('--read-only', 'refuse every change made with it')
    .option('--days <days>', 'how long it lasts (default: until it is revoked)', Number)
    .action(async (email: string, options: unknown) => {
      const request = tokenRequest.parse(options);
      const app = await openApp();
      const { id } = await findActiveUser(app, email);
      console.log(await createToken(asOperator(app).db, id, request));
    });
};
