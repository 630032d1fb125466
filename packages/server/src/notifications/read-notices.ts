import type { Access } from '@ambit/permissions';
import type { notices } from '../schema/index.ts';
import { judge } from './judge.ts';
import type { NoticedChange } from './records.ts';
import type { Topics } from './topics.ts';
import { type Wording, word } from './wording.ts';

export type StoredNotice = typeof notices.$inferSelect;

export interface Notice extends Wording, Pick<StoredNotice, 'id' | 'at' | 'read'> {}

// The database package cannot name this type, and only `announce` writes the column.
const changesOf = ({ changes }: StoredNotice): NoticedChange[] => changes as NoticedChange[];

/** The notices as the actor may read them now. One with nothing left to show is left out. */
export async function readNotices(
  topics: Topics,
  access: Access,
  stored: readonly StoredNotice[],
): Promise<Notice[]> {
  const judged = await judge(topics, access, stored.flatMap(changesOf));
  if (judged.size === 0) return [];
  const titles = await topics.titles(access);
  const names = await topics.catalog().labels(
    access,
    'user',
    stored.flatMap(({ actorId }) => actorId ?? []),
  );

  return stored.flatMap((notice) => {
    const { id, at, read, actorId } = notice;
    const news = changesOf(notice).flatMap((change) => judged.get(change) ?? []);
    if (news.length === 0) return [];
    const by = news.every(({ attributed }) => attributed) ? names.get(String(actorId)) : undefined;
    // What did not fit was not kept, so it is vouched for only while nothing else has been lost.
    const more = notice.more && news.length === changesOf(notice).length;
    return { id, at, read, ...word(titles, news, by, more) };
  });
}

/** The notices that have anything to show. Their first change nearly always settles that. */
export async function readable(
  topics: Topics,
  access: Access,
  stored: readonly StoredNotice[],
): Promise<StoredNotice[]> {
  const firsts = await judge(
    topics,
    access,
    stored.flatMap((notice) => changesOf(notice).slice(0, 1)),
  );
  const doubtful = stored.filter((notice) => !changesOf(notice).some((change) => firsts.has(change)));
  const others = await judge(
    topics,
    access,
    doubtful.flatMap((notice) => changesOf(notice).slice(1)),
  );
  return stored.filter((notice) =>
    changesOf(notice).some((change) => firsts.has(change) || others.has(change)),
  );
}
