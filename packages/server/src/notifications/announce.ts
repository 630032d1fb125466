import type { Ambit } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { notices } from '../schema/index.ts';
import { channelsOf } from './channels.ts';
import { interestIn } from './followers.ts';
import { judge } from './judge.ts';
import { noticeTables } from './permissions.ts';
import { enqueue } from './queue/queue.ts';
import type { NoticedChange, Write } from './records.ts';
import type { Topics } from './topics.ts';

type Follower = Write['followers'][number];

const changesPerNotice = 500;
const judgedAtOnce = 2000;

/** Makes each follower's notice. Run again, it adds only those that are missing. */
export async function announce(ambit: Ambit, topics: Topics, write: Write): Promise<void> {
  const made = await noticeTables(ambit)
    .select({ userId: notices.userId })
    .from(notices)
    .where(eq(notices.writeId, write.id));
  const told = new Set(made.map(({ userId }) => userId));
  const faults: unknown[] = [];
  for (const follower of write.followers.filter(({ userId }) => !told.has(userId))) {
    // One person's fault must not hold up the others.
    await tell(ambit, topics, write, follower).catch((fault: unknown) => faults.push(fault));
  }
  if (faults.length > 0) throw faults[0];
}

async function tell(ambit: Ambit, topics: Topics, write: Write, follower: Follower): Promise<void> {
  const { userId } = follower;
  // With no request, so a rule on the request allows nothing.
  const access = await ambit.access({ userId });
  const share = shareOf(write, follower);
  const visible: NoticedChange[] = [];
  for (let start = 0; start < share.length && visible.length <= changesPerNotice; start += judgedAtOnce) {
    const some = share.slice(start, start + judgedAtOnce);
    const news = await judge(topics, access, some);
    for (const change of some) {
      // What was hidden is not kept, so that a later grant does not bring it out.
      const fields = news.get(change)?.fields;
      if (fields) visible.push({ ...change, fields });
    }
  }
  if (visible.length === 0) return;

  await noticeTables(ambit).transaction(async (tx) => {
    const channels = await channelsOf(tx, userId);
    const [notice] = await tx
      .insert(notices)
      .values({
        userId,
        writeId: write.id,
        at: new Date(write.at),
        actorId: write.actorId,
        changes: visible.slice(0, changesPerNotice),
        more: visible.length > changesPerNotice,
        inInbox: channels.inbox,
      })
      .onConflictDoNothing()
      .returning({ id: notices.id });
    for (const channel of ['mail', 'sms'] as const) {
      if (notice && channels[channel]) await enqueue(tx, channel, { noticeId: notice.id, userId });
    }
  });
}

function shareOf({ changes }: Write, follower: Follower): NoticedChange[] {
  return changes.flatMap(({ farewell: snapshot, ...change }) => {
    const interest = interestIn(change, follower);
    if (!interest) return [];
    const typeWide = interest === 'type';
    if (change.kind !== 'delete') return { ...change, typeWide };

    const { userId, sees } = follower;
    if (!snapshot?.viewers.includes(userId) || (typeWide && !snapshot.listers.includes(userId))) return [];
    // Access that went with the row, such as a grant on it, cannot be asked about again, or revoked.
    const remains = sees.includes(snapshot.remains) ? snapshot.remains : undefined;
    return { ...change, typeWide, gone: { label: snapshot.label, remains } };
  });
}
