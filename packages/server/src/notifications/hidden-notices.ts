import type { Access } from '@ambit/permissions';
import { and, eq, inArray, isNotNull, type SQL } from 'drizzle-orm';
import { actorIdOf, now } from '../accounts/index.ts';
import { notices } from '../schema/index.ts';
import { noticeTables } from './permissions.ts';
import { readable, type StoredNotice } from './read-notices.ts';
import type { Topics } from './topics.ts';

/*
 * The inbox is polled, and would judge every hidden notice each time to find the few behind them. So a notice
 * that is found hidden is set aside, and each poll judges only a fixed number of those again, in turn.
 * Whatever is shown or counted has still been judged in that very request.
 */

const reviewedAtOnce = 100;

export function setAside(access: Access, hidden: readonly StoredNotice[]): Promise<number> {
  return mark(access, hidden, now);
}

/** Puts back the notices that can be read again. Access tends to return to many at once, so it goes on while it finds any. */
export async function reviewHidden(topics: Topics, access: Access): Promise<void> {
  for (;;) {
    const found = await noticeTables(access)
      .select()
      .from(notices)
      .where(and(eq(notices.userId, actorIdOf(access)), isNotNull(notices.hiddenAt)))
      .orderBy(notices.hiddenAt)
      .limit(reviewedAtOnce + 1);
    const due = found.slice(0, reviewedAtOnce);
    const visible = await readable(topics, access, due);
    const putBack = await mark(access, visible, null);
    if (found.length <= reviewedAtOnce) return;
    // To the back of the queue.
    await setAside(
      access,
      due.filter((notice) => !visible.includes(notice)),
    );
    if (putBack === 0) return;
  }
}

/** Gives how many it changed. It waits for no lock, so polls cannot deadlock: what it skips, a later one finds. */
async function mark(access: Access, some: readonly StoredNotice[], hiddenAt: SQL | null): Promise<number> {
  if (some.length === 0) return 0;
  const db = noticeTables(access);
  const { id } = notices;
  const free = db
    .select({ id })
    .from(notices)
    .where(
      inArray(
        id,
        some.map((notice) => notice.id),
      ),
    )
    .for('update', { skipLocked: true });
  return (await db.update(notices).set({ hiddenAt }).where(inArray(id, free)).returning({ id })).length;
}
