import {
  type Access,
  type Ambit,
  AmbitError,
  badField,
  type ObjectType,
  type RowId,
  unrestricted,
} from '@ambit/permissions';
import { and, ne, sql } from 'drizzle-orm';
import { type Account, hasRows, type Services, tenantTypeOf } from '../services/index.ts';
import { type Ceiling, readScope } from './token-scope.ts';
import { limitsDiffer } from './write-limits.ts';

/**
 * Whoever makes a service account's token can use it, so it must give them nothing that they lack. This compares
 * the two as they stand now. What the account is given later reaches the token too, which is why `manageTokens`
 * is for superusers until a project gives it a rule.
 */
export async function requireHandover(
  services: Services,
  ambit: Ambit,
  maker: Access,
  account: Account,
  ceiling: Ceiling & { readOnly: boolean },
): Promise<void> {
  if (maker.actor.superuser) return;
  if (account.superuser)
    throw new AmbitError('FORBIDDEN', 'Only a superuser can make a token for a superuser.');
  // The comparison sees only the active tenant, and the maker may not even know of the account's others.
  const tenants = tenantTypeOf(services);
  if (tenants && !ceiling.tenant)
    throw badField('tenant', `Choose the ${tenants.name} that this token is for.`);
  if (ceiling.tenant && !(await runsTenant(services, maker, ceiling.tenant[1])))
    throw new AmbitError('FORBIDDEN', `This requires "share" on that ${ceiling.tenant[0].name}.`);

  const asToken = { userId: account.id, request: { ...maker.request, credential: 'token' } };
  const token = await ambit.access({ ...asToken, ceiling });
  const both = await ambit.access({ ...asToken, ceiling: { ...ceiling, within: maker.actor.id } });
  for (const type of services.types) {
    for (const action of type.actions) {
      if (!(await token.might(type, action))) continue;
      const isWider = await limitsDiffer(
        services,
        token,
        [type, action],
        [account.id, maker.actor.id ?? account.id],
      );
      if (isWider || (await exceeds(services, account, [token, both], type, action)))
        throw new AmbitError(
          'FORBIDDEN',
          `This token would have "${action}" on ${type.name} where you do not. Limit it to actions that you hold.`,
        );
    }
  }
}

/** One service account can be in several tenants, and each looks after its own tokens of that account. */
export async function mayManageToken(services: Services, access: Access, stored: unknown): Promise<boolean> {
  if (access.actor.superuser || !tenantTypeOf(services)) return true;
  const id = readScope(stored)?.tenant?.id;
  return id !== undefined && runsTenant(services, access, id);
}

async function runsTenant(services: Services, access: Access, id: RowId): Promise<boolean> {
  const type = tenantTypeOf(services);
  return !!type?.actions.includes('share') && access.can(type, 'share', id);
}

async function exceeds(
  { users }: Services,
  account: Account,
  [token, both]: [Access, Access],
  type: ObjectType,
  action: string,
): Promise<boolean> {
  if (!(await both.might(type, action)) && type !== users.types.user) return true;
  if (!hasRows(type)) return false;
  const options = { live: false };
  const beyond = and(
    await token.scope(type, action, options),
    sql`(${await both.scope(type, action, options)}) is not true`,
    // Every account sees and edits its own profile, which nobody else could hold.
    type === users.types.user ? ne(users.key, account.id) : undefined,
  );
  const { db } = unrestricted(token, 'it only asks whether there is such a row');
  return (await db.select({ found: sql`1` }).from(type.table).where(beyond).limit(1)).length > 0;
}
