import { unrestricted } from '@ambit/permissions';
import { SetupError } from '@ambit/server/database';
import type { App } from '@ambit/server/internal';
import { userByAddress } from '@ambit/server/internal';
import type { User } from '@ambit/server/schema';

/** Whoever can run the command line has the database's address, so it acts as the system. */
export function asOperator({ ambit }: App): ReturnType<typeof unrestricted> {
  return unrestricted(ambit, 'the operator at the command line');
}

export async function findUser(app: App, email: string): Promise<User> {
  const user = await userByAddress(asOperator(app).db, email.trim());
  if (!user) throw new SetupError(`No account has the address ${email}.`);
  return user;
}

export async function findActiveUser(app: App, email: string): Promise<User> {
  const user = await findUser(app, email);
  if (!user.active) throw new SetupError(`${user.email} is deactivated.`);
  return user;
}
