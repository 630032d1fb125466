import type { Database } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import type { UserId } from '../schema/index.ts';
import { channelChoices } from '../schema/index.ts';

export type Channels = Omit<typeof channelChoices.$inferSelect, 'userId'>;

export async function channelsOf(db: Database, userId: UserId): Promise<Channels> {
  const { inbox, mail, sms } = channelChoices;
  const [chosen] = await db
    .select({ inbox, mail, sms })
    .from(channelChoices)
    .where(eq(channelChoices.userId, userId));
  return chosen ?? { inbox: true, mail: true, sms: false };
}
