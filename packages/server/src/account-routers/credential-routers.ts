import { AmbitError } from '@ambit/permissions';
import { and, desc, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { createToken, inFuture, tokenRequest } from '../accounts/index.ts';
import { accountTables, forOneself, forOneselfInBrowser, router } from '../procedures/index.ts';
import { signIns, tokens } from '../schema/index.ts';
import type { Users } from '../services/index.ts';

function revoking(users: Users, table: typeof signIns | typeof tokens, what: string) {
  return forOneself(users)
    .input(z.strictObject({ id: z.uuid() }))
    .mutation(async ({ ctx, input }) => {
      const revoked = await accountTables(ctx)
        .delete(table)
        .where(and(eq(table.id, input.id), eq(table.userId, ctx.user.id)))
        .returning({ id: table.id });
      if (revoked.length === 0) throw new AmbitError('NOT_FOUND', `You have no such ${what}.`);
    });
}

export function signInsRouter(users: Users) {
  return router({
    list: forOneself(users).query(async ({ ctx }) => {
      const rows = await accountTables(ctx)
        .select()
        .from(signIns)
        .where(and(eq(signIns.userId, ctx.user.id), inFuture(signIns.expiresAt)))
        .orderBy(desc(signIns.createdAt));
      return rows.map(({ userId, ...signIn }) => ({ ...signIn, current: signIn.id === ctx.credential.id }));
    }),

    revoke: revoking(users, signIns, 'sign-in'),

    revokeOthers: forOneself(users).mutation(async ({ ctx }) => {
      const { id } = ctx.credential;
      await accountTables(ctx)
        .delete(signIns)
        .where(and(eq(signIns.userId, ctx.user.id), id ? ne(signIns.id, id) : undefined));
    }),
  });
}

export function tokensRouter(users: Users) {
  return router({
    list: forOneself(users).query(async ({ ctx }) => {
      const { id, name, ending, readOnly, createdAt, expiresAt } = tokens;
      return accountTables(ctx)
        .select({ id, name, ending, readOnly, createdAt, expiresAt })
        .from(tokens)
        .where(eq(tokens.userId, ctx.user.id))
        .orderBy(desc(createdAt));
    }),

    /** Not for tokens, or one that expires could make one that does not. */
    create: forOneselfInBrowser(users)
      .input(tokenRequest)
      .mutation(async ({ ctx, input }) => ({
        token: await createToken(accountTables(ctx), ctx.user.id, input),
      })),

    revoke: revoking(users, tokens, 'token'),
  });
}
