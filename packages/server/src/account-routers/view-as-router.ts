import { requiresAny } from '@ambit/permissions/trpc';
import { z } from 'zod';
import { fromNow, idInput, now, plainText, requireAccount, runningViewing } from '../accounts/index.ts';
import { accountTables, forAnyone, forOneself, router } from '../procedures/index.ts';
import { viewings } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import { type Account, loginOf } from '../services/index.ts';

const named = (person: Account): string => `${person.name} <${loginOf(person)}>`;

export function viewAsRouter({ users }: Services) {
  const { user } = users.types;
  return router({
    /** Records a viewing, and gives the id to send with each request. A null `userId` stands for a visitor. */
    start: forOneself(users)
      .use(requiresAny(user, 'viewAs'))
      .input(z.strictObject({ userId: idInput.nullable(), reason: plainText(500).optional() }))
      .mutation(async ({ ctx, input }) => {
        const viewer = ctx.user;
        const viewed =
          input.userId === null ? null : await requireAccount(users, ctx.access, 'viewAs', input.userId);
        const [started] = await accountTables(ctx)
          .insert(viewings)
          .values({
            viewerId: viewer.id,
            viewer: named(viewer),
            viewedId: viewed?.id,
            viewed: viewed ? named(viewed) : 'A visitor',
            reason: input.reason || null,
            endsAt: fromNow('1 hour'),
          })
          .returning({ id: viewings.id, endsAt: viewings.endsAt });
        if (!started) throw new Error('The viewing was not recorded.');
        return started;
      }),

    /** Like every mutation, this is refused during a viewing: send it without the header. */
    stop: forOneself(users)
      .input(z.strictObject({ id: z.uuid() }))
      .mutation(async ({ ctx, input }) => {
        await accountTables(ctx)
          .update(viewings)
          .set({ endsAt: now })
          .where(runningViewing(ctx.access, input.id));
      }),

    current: forAnyone.query(({ ctx: { viewing } }) => {
      if (!viewing) return null;
      const { id, endsAt, viewer, viewed } = viewing;
      return { id, endsAt, viewer, viewed };
    }),
  });
}
