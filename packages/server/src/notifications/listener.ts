import { randomUUID } from 'node:crypto';
import type { Change, WriteListener } from '@ambit/permissions';
import { actorIdOf } from '../accounts/index.ts';
import { type RootedSnapshot, remainsSeen, snapshotDeletedRows } from './deleted-rows.ts';
import { endSubscriptions, followersOf, interestIn } from './followers.ts';
import { noticeTables } from './permissions.ts';
import { enqueue } from './queue/queue.ts';
import type { Write } from './records.ts';
import type { Topics } from './topics.ts';

/** Queues one job for a write that somebody follows, in the write's own transaction. */
export function noticeListener(topics: Topics): WriteListener {
  const snapshots = new WeakMap<Change, RootedSnapshot>();
  return {
    async beforeDelete(access, changes, rootOf = (change) => change) {
      for (const [change, snapshot] of await snapshotDeletedRows(topics, access, changes, rootOf))
        snapshots.set(change, snapshot);
    },

    async afterWrite(access, changes) {
      const followers = await followersOf(topics, access, changes);
      await endSubscriptions(
        access,
        changes.filter(({ kind }) => kind === 'delete'),
      );
      if (followers.length === 0) return;

      const seen = await remainsSeen(
        topics,
        access,
        changes.flatMap((change) => snapshots.get(change) ?? []),
      );
      const write: Write = {
        id: randomUUID(),
        at: new Date().toISOString(),
        actorId: actorIdOf(access),
        changes: changes
          .filter((change) => followers.some((follower) => interestIn(change, follower)))
          .map((change) => ({
            ...withoutNewValues(change),
            id: String(change.id),
            farewell: snapshots.get(change)?.snapshot,
          })),
        followers: followers.map((follower) => ({ ...follower, sees: seen.get(follower.userId) ?? [] })),
      };
      await enqueue(noticeTables(access), 'notice', write);
    },
  };
}

/** Every field of a new row is new, so a notice names none. */
function withoutNewValues(change: Change): Change {
  const { resource, id, kind } = change;
  return kind === 'create' ? { resource, id, kind, fields: [] } : change;
}
