import { AmbitError } from '@ambit/permissions';
import { and, desc, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { inFuture } from '../accounts/index.ts';
import { accountTables, forOneself, router } from '../procedures/index.ts';
import { signIns } from '../schema/index.ts';
import type { Users } from '../services/index.ts';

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

    revoke: forOneself(users)
      .input(z.strictObject({ id: z.uuid() }))
      .mutation(async ({ ctx, input }) => {
        const revoked = await accountTables(ctx)
          .delete(signIns)
          .where(and(eq(signIns.id, input.id), eq(signIns.userId, ctx.user.id)))
          .returning({ id: signIns.id });
        if (revoked.length === 0) throw new AmbitError('NOT_FOUND', 'You have no such sign-in.');
      }),

    revokeOthers: forOneself(users).mutation(async ({ ctx }) => {
      const { id } = ctx.credential;
      await accountTables(ctx)
        .delete(signIns)
        .where(and(eq(signIns.userId, ctx.user.id), id ? ne(signIns.id, id) : undefined));
    }),
  });
}
