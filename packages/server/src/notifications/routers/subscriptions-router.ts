import { type Access, AmbitError } from '@ambit/permissions';
import { requires } from '@ambit/permissions/trpc';
import { and, eq, isNull, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { idInput, requireAccount } from '../../accounts/index.ts';
import { forOneself, router } from '../../procedures/index.ts';
import { changeKind, subscriptions } from '../../schema/index.ts';
import { noticeTables, notifications } from '../permissions.ts';
import {
  reaching,
  requireTarget,
  type Subscription,
  subscribe,
  visibleSubscriptions,
} from '../subscriptions.ts';
import type { Topics } from '../topics.ts';
import { type Page, paging, visiblePage } from './paging.ts';

const pageSize = 100;

const target = {
  resource: z.string(),
  id: z
    .union([z.string(), z.number(), z.bigint()])
    .optional()
    .describe('One row. Leave it out for every row.'),
};
const wish = {
  ...target,
  kinds: z.array(z.enum(changeKind.enumValues)).min(1, 'Choose at least one kind of change.'),
};

export function subscriptionsRouter(topics: Topics) {
  const page = (
    access: Access,
    where: SQL | undefined,
    cursor?: string | null,
  ): Promise<Page<Subscription>> =>
    visiblePage(subscriptions, pageSize, cursor, {
      fetch: ({ after, order, size }) =>
        noticeTables(access)
          .select()
          .from(subscriptions)
          .where(and(where, after))
          .orderBy(...order)
          .limit(size),
      show: (batch) => visibleSubscriptions(topics, access, batch),
    });

  return router({
    /** One's own, and those of one's groups. */
    mine: forOneself(topics.users)
      .input(z.strictObject(paging).prefault({}))
      .query(({ ctx: { access }, input }) => page(access, reaching(topics, access), input.cursor)),

    /** Those to one row, or to a whole type: the ones that reach the caller, and all for whoever may subscribe others. */
    to: forOneself(topics.users)
      .input(z.strictObject({ ...target, ...paging }))
      .query(async ({ ctx: { access }, input }) => {
        const rowId = await requireTarget(topics, access, input);
        const toTarget = and(
          eq(subscriptions.resource, input.resource),
          rowId === null ? isNull(subscriptions.rowId) : eq(subscriptions.rowId, rowId),
        );
        const { rows: mine } = await page(access, and(toTarget, reaching(topics, access)));
        const others = (await access.can(notifications, 'subscribeOthers'))
          ? await page(access, toTarget, input.cursor)
          : { rows: mine, nextCursor: null };
        return { ...others, mine };
      }),

    subscribe: forOneself(topics.users)
      .input(z.strictObject(wish))
      .mutation(({ ctx, input }) => subscribe(topics, ctx.access, input, { userId: ctx.user.id })),

    /** It gives no access, and does not say whether the subscriber has any. */
    subscribeOther: forOneself(topics.users)
      .use(requires(notifications, 'subscribeOthers'))
      .input(
        z
          .strictObject({
            ...wish,
            userId: idInput.optional().meta({ title: 'Person', references: 'user' }),
            groupId: idInput.optional().meta({ title: 'Group', references: 'group' }),
          })
          .refine(({ userId, groupId }) => (userId === undefined) !== (groupId === undefined), {
            path: ['userId'],
            error: 'Choose either a person or a group.',
          }),
      )
      .mutation(async ({ ctx: { access }, input: { userId, groupId = 0, ...input } }) => {
        const subscriber =
          userId === undefined
            ? { groupId: Number((await access.require(topics.users.types.group, 'view', groupId)).id) }
            : { userId: (await requireAccount(topics.users, access, 'view', userId)).id };
        return subscribe(topics, access, input, subscriber);
      }),

    unsubscribe: forOneself(topics.users)
      .input(z.strictObject({ id: z.uuid() }))
      .mutation(async ({ ctx: { access }, input }) => {
        const isAsked = eq(subscriptions.id, input.id);
        const mayEndOthers = await access.can(notifications, 'subscribeOthers');
        const [found] = (
          await page(access, and(isAsked, mayEndOthers ? undefined : reaching(topics, access)))
        ).rows;
        if (!found) throw new AmbitError('NOT_FOUND', 'This subscription was not found.');
        if (found.subscriber.kind !== 'you' && !mayEndOthers) {
          throw new AmbitError(
            'FORBIDDEN',
            'Only someone who may subscribe others can end a group’s subscription.',
          );
        }
        await noticeTables(access).delete(subscriptions).where(isAsked);
      }),
  });
}
