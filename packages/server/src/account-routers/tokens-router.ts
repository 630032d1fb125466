import { type Ambit, AmbitError, type RowId } from '@ambit/permissions';
import { desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  ceilingOf,
  createToken,
  idInput,
  mayManageToken,
  readScope,
  requireAccount,
  requireHandover,
  scopeOf,
  tokenRequest,
} from '../accounts/index.ts';
import { accountTables, type Context, forOneself, forOneselfInBrowser, router } from '../procedures/index.ts';
import { tokens } from '../schema/index.ts';
import type { Account, Services } from '../services/index.ts';

const owner = {
  serviceAccount: idInput
    .optional()
    .meta({ references: 'user', description: 'Leave it out for your own tokens.' }),
};

/** One's own tokens or, with `manageTokens` on it, a service account's. */
export function tokensRouter(services: Services, ambit: Ambit) {
  const { users } = services;

  async function ownerOf(ctx: Context & { user: Account }, id: RowId | undefined): Promise<Account> {
    if (id === undefined) return ctx.user;
    const managed = users.types.user.actions.includes('manageTokens');
    const account = await requireAccount(users, ctx.access, managed ? 'manageTokens' : 'view', id);
    if (!account.service) throw new AmbitError('FORBIDDEN', 'This is a person, whose tokens are their own.');
    return account;
  }

  async function tokensOf(ctx: Context & { user: Account }, serviceAccount: RowId | undefined) {
    const { id, name, ending, readOnly, scope, maker, createdAt, expiresAt } = tokens;
    const account = await ownerOf(ctx, serviceAccount);
    const rows = await accountTables(ctx)
      .select({ id, name, ending, readOnly, scope, maker, createdAt, expiresAt })
      .from(tokens)
      .where(eq(tokens.userId, account.id))
      .orderBy(desc(createdAt));
    const managed = [];
    for (const row of rows)
      if (!account.service || (await mayManageToken(services, ctx.access, row.scope))) managed.push(row);
    return managed;
  }

  /** The tenant has no label where the reader may not view it. */
  async function described({ access }: Context, stored: unknown) {
    if (stored === null) return null;
    const { actions = null, tenant } = readScope(stored) ?? {};
    const [label = null] = tenant
      ? (await services.catalog().labels(access, tenant.type, [tenant.id])).values()
      : [];
    return { actions, tenant: tenant ? { ...tenant, label } : null, outdated: !ceilingOf(services, stored) };
  }

  return router({
    list: forOneself(users)
      .input(z.strictObject(owner).nullish())
      .query(async ({ ctx, input }) => {
        const rows = await tokensOf(ctx, input?.serviceAccount);
        const listed = [];
        for (const row of rows) listed.push({ ...row, scope: await described(ctx, row.scope) });
        return listed;
      }),

    /** Not for tokens, or one that expires could make one that does not. */
    create: forOneselfInBrowser(users)
      .input(tokenRequest.extend(owner))
      .mutation(async ({ ctx, input }) => {
        const { access, user } = ctx;
        const account = await ownerOf(ctx, input.serviceAccount);
        const scope = await scopeOf(services, access, input);
        if (!account.active) throw new AmbitError('PRECONDITION_FAILED', 'This account is deactivated.');
        if (account.service) {
          const ceiling = { ...ceilingOf(services, scope), readOnly: input.readOnly };
          await requireHandover(services, ambit, access, account, ceiling);
        }
        const maker = account.service ? user.name : undefined;
        return { token: await createToken(accountTables(ctx), account.id, { ...input, scope, maker }) };
      }),

    revoke: forOneself(users)
      .input(z.strictObject({ id: z.uuid(), ...owner }))
      .mutation(async ({ ctx, input }) => {
        const token = (await tokensOf(ctx, input.serviceAccount)).find(
          ({ id }) => id === input.id.toLowerCase(),
        );
        if (!token) throw new AmbitError('NOT_FOUND', 'You have no such token.');
        await accountTables(ctx).delete(tokens).where(eq(tokens.id, token.id));
      }),
  });
}
