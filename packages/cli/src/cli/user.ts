import { SetupError } from '@ambit/server/database';
import type { App } from '@ambit/server/internal';
import {
  type Account,
  accountByLogin,
  assertKeepsPasswords,
  createAccount,
  issueLink,
  keepsPasswords,
  linkKinds,
  setFlag,
} from '@ambit/server/internal';
import { accountKind, type User } from '@ambit/server/schema';
import { Option } from 'commander';
import type { AddCommands } from './command.ts';
import { asOperator, findActiveUser, findUser } from './find-user.ts';

const reason = 'From the command line';

const flagChanges = [
  ['deactivate', "end an account's sign-ins and tokens, and keep it out", 'Deactivated'],
  ['reactivate', 'let a deactivated account in again', 'Reactivated'],
  ['promote', 'make an account a superuser', 'Promoted'],
  ['demote', 'make a superuser an ordinary account', 'Demoted'],
] as const;

export const userCommands: AddCommands = (program, openApp) => {
  const user = program.command('user').description('create, reset, promote and deactivate accounts');

  user
    .command('create <email>')
    .description('make an account, and print the link at which its password is chosen')
    .option('--superuser', 'let it pass every permission')
    .option('--service', 'make it a service account, which has tokens and no password')
    .option('--name <name>', "the person's name (default: the address up to the @)")
    .addOption(
      new Option('--kind <kind>', 'the kind of account').choices(accountKind.enumValues).default('staff'),
    )
    .action(
      async (email: string, options: Partial<Pick<User, 'superuser' | 'service' | 'name' | 'kind'>>) => {
        const app = await openApp();
        const { db, access } = asOperator(app);
        if (await accountByLogin(db, app.users, email)) {
          const instead = options.superuser ? ` To make it a superuser: ambit user promote ${email}` : '';
          throw new SetupError(`${email} already has an account.${instead}`);
        }
        const values = { email, name: email.replace(/(?<=.)@.*/, ''), ...options };
        const id = await createAccount(app, access, values, reason);
        console.log(`Created ${email}.`);
        if (keepsPasswords(app.users) && !options.service) await printLink(app, 'invitation', { id, email });
      },
    );

  user
    .command('reset <email>')
    .description("print a link at which an account's password is chosen anew")
    .action(async (email: string) => {
      const app = await openApp();
      assertKeepsPasswords(app.users);
      const account = await findActiveUser(app, email);
      if (account.service) throw new SetupError(`${email} is a service account, which has no password.`);
      await printLink(app, 'reset', account);
    });

  user
    .command('unlink <email>')
    .description('forget who an account is at the sign-on provider, so that its address can claim it again')
    .action(async (email: string) => {
      const app = await openApp();
      const { id } = await findUser(app, email);
      const { unlink } = app.catalog().open(asOperator(app).access, 'user').actions;
      if (!unlink)
        throw new SetupError(
          'Single sign-on is not set up. Give this command the same settings as the server.',
        );
      await unlink({ id, reason });
      console.log(`Unlinked ${email}.`);
    });

  for (const [change, description, done] of flagChanges) {
    user
      .command(`${change} <email>`)
      .description(description)
      .action(async (email: string) => {
        const app = await openApp();
        const { id } = await findUser(app, email);
        await setFlag(app, asOperator(app).access, { id, change, reason });
        console.log(`${done} ${email}.`);
      });
  }
};

/** A link, since a password on the command line would stay in the shell's history. */
async function printLink(
  app: App,
  purpose: 'invitation' | 'reset',
  { id, email }: Pick<Account, 'id' | 'email'>,
): Promise<void> {
  const url = await issueLink(asOperator(app).db, app.settings.dashboardUrl, { purpose, userId: id, email });
  console.log(`Choose a password at this link, which works once, for ${linkKinds[purpose].lasts}:\n${url}`);
}
