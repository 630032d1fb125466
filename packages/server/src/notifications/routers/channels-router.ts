import { badField } from '@ambit/permissions';
import { z } from 'zod';
import { forOneself, router } from '../../procedures/index.ts';
import { channelChoices } from '../../schema/index.ts';
import type { Services } from '../../services/index.ts';
import { channelsOf } from '../channels.ts';
import { noticeTables } from '../permissions.ts';

export function channelsRouter({ settings: { smsGateway }, users }: Services) {
  function smsRefusal(phone: string | null): string | undefined {
    if (!smsGateway) return 'This server has no SMS gateway.';
    return phone ? undefined : 'Add a phone number to your profile first.';
  }

  return router({
    get: forOneself(users).query(async ({ ctx: { access, user } }) => ({
      chosen: await channelsOf(noticeTables(access), user.id),
      address: user.preferredEmail ?? user.email,
      phone: user.phone,
      smsRefusal: smsRefusal(user.phone),
    })),

    /** A channel that is left out stays as it is. */
    set: forOneself(users)
      .input(z.strictObject({ inbox: z.boolean(), mail: z.boolean(), sms: z.boolean() }).partial())
      .mutation(async ({ ctx: { access, user }, input }) => {
        const refusal = input.sms && smsRefusal(user.phone);
        if (refusal) throw badField('sms', refusal);
        const db = noticeTables(access);
        const before = await channelsOf(db, user.id);
        const { inbox = before.inbox, mail = before.mail, sms = before.sms } = input;
        await db
          .insert(channelChoices)
          .values({ userId: user.id, inbox, mail, sms })
          .onConflictDoUpdate({ target: channelChoices.userId, set: { userId: user.id, ...input } });
      }),
  });
}
