import { SetupError } from '@ambit/server/database';
import { createToken, scopeOf, tokenRequest } from '@ambit/server/internal';
import type { AddCommands } from './command.ts';
import { asOperator, findActiveUser } from './find-user.ts';

type Pair = [type: string, action: string];

export const tokenCommands: AddCommands = (program, openApp) => {
  program
    .command('token')
    .description('create API tokens')
    .command('create <email>')
    .description('print a new token that acts as this account')
    .option('--name <name>', 'what it is for', 'Command line')
    .option('--read-only', 'refuse every change made with it')
    .option('--days <days>', 'how long it lasts (default: until it is revoked)', Number)
    .option(
      '--action <type.action>',
      'limit it to this action, such as ticket.view; repeat for more',
      addAction,
    )
    .option('--tenant <id>', 'limit it to this tenant')
    .action(async (email: string, { action: actions, ...options }: { action?: Pair[] }) => {
      const request = tokenRequest.parse({ ...options, actions });
      const app = await openApp();
      const { id: userId } = await findActiveUser(app, email);
      const scope = await scopeOf(app, await app.ambit.access({ userId }), request);
      console.log(await createToken(asOperator(app).db, userId, { ...request, scope }));
    });
};

function addAction(text: string, earlier: Pair[] = []): Pair[] {
  const [, type, action] = /^([^.]+)\.([^.]+)$/.exec(text) ?? [];
  if (!type || !action) throw new SetupError('--action takes a type and an action, such as ticket.view.');
  return [...earlier, [type, action]];
}
