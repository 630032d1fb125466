import { type Access, type Database, type RowId, unrestricted } from '@ambit/permissions';
import { SetupError } from '@ambit/server/database';
import type { App } from '@ambit/server/internal';
import { type Account, accountByLogin, loginOf, tenantTypeOf } from '@ambit/server/internal';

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

/** A user's access, with this tenant as the active one if any is named. */
export async function accessIn(
  app: App,
  userId: RowId,
  tenant: string | undefined,
  transaction?: Database,
): Promise<Access> {
  if (tenant === undefined) return app.ambit.access({ userId, transaction });
  const type = tenantTypeOf(app);
  const name = type?.asTenant?.active;
  if (!type || !name)
    throw new SetupError('--tenant needs a type with "asTenant.active", and there is none.');
  const access = await app.ambit.access({ userId, tenant: [type, tenant], transaction });
  if (access.request?.[name] === undefined)
    throw new SetupError(`This account is not a member of the ${type.name} ${tenant}.`);
  return access;
}
