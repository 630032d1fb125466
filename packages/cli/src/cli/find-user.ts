import { unrestricted } from '@ambit/permissions';
import { SetupError } from '@ambit/server/database';
import type { App } from '@ambit/server/internal';
import { type Account, accountByLogin, loginOf } from '@ambit/server/internal';

/** Whoever can run the command line has the database's address, so it acts as the system. */
export function asOperator({ ambit }: App): ReturnType<typeof unrestricted> {
  return unrestricted(ambit, 'the operator at the command line');
}

export async function findUser(app: App, login: string): Promise<Account> {
  const user = await accountByLogin(asOperator(app).db, app.users, login.trim());
  if (user) return user;
  const own = app.config.users;
  if (!own) throw new SetupError(`No account has the address ${login}.`);
  throw new SetupError(
    `No account has the ${own.username ? 'user name or ' : ''}address ${login}, or several have it.`,
  );
}

export async function findActiveUser(app: App, login: string): Promise<Account> {
  const user = await findUser(app, login);
  if (!user.active) throw new SetupError(`${loginOf(user)} is deactivated.`);
  return user;
}
