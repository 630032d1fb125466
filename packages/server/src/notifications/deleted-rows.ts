import { type Access, type Change, unrestricted } from '@ambit/permissions';
import { getTableConfig } from 'drizzle-orm/pg-core';
import type { UserId } from '../schema/index.ts';
import { followersOf, interestIn, whoAmong } from './followers.ts';
import type { DeletedRowSnapshot } from './records.ts';
import { keepRemains, viewersOfRemains } from './remains.ts';
import { byResource, type Topic, type Topics } from './topics.ts';

const rowsAtOnce = 500;

/** A snapshot, with the row whose remains it names. */
export interface RootedSnapshot {
  snapshot: DeletedRowSnapshot;
  root: Change;
}

function systemOf(access: Access): Access {
  return unrestricted(access, 'rows are judged for their followers, not for the one who deletes').access;
}

/** Judges a delete and its cascade while the rows and their grants are still there. */
export async function snapshotDeletedRows(
  topics: Topics,
  access: Access,
  changes: readonly Change[],
  rootOf: (change: Change) => Change,
): Promise<[Change, RootedSnapshot][]> {
  const followers = await followersOf(topics, access, changes);
  const followed = changes.filter((change) => followers.some((follower) => interestIn(change, follower)));
  const system = systemOf(access);
  const remainsOf = new Map<Change, string | undefined>();
  for (const [topic, roots] of byResource(topics, [...new Set(followed.map(rootOf))])) {
    const kept = await keepRemains(
      system,
      topic,
      roots.map(({ id }) => id),
    );
    for (const root of roots) remainsOf.set(root, kept.get(String(root.id)));
  }

  const among = { userIds: followers.map(({ userId }) => userId) };
  const snapshots: [Change, RootedSnapshot][] = [];
  for (const [topic, all] of byResource(topics, followed)) {
    for (let start = 0; start < all.length; start += rowsAtOnce) {
      const some = all.slice(start, start + rowsAtOnce);
      const ids = some.map(({ id }) => id);
      const { type } = topic;
      const viewers = await whoAmong(topics, system, type, 'view', ids, among);
      const listers = type.actions.includes('list')
        ? await whoAmong(topics, system, type, 'list', ids, among)
        : viewers;
      const labels = hasOneLabelForAll(topic)
        ? await topics.catalog().labels(system, topic.name, ids)
        : undefined;
      for (const [index, change] of some.entries()) {
        const root = rootOf(change);
        const remains = remainsOf.get(root);
        if (!remains) continue;
        const label = labels?.get(String(change.id)) ?? `${topic.title} ${change.id}`;
        const snapshot = { label, viewers: viewers[index] ?? [], listers: listers[index] ?? [], remains };
        snapshots.push([change, { snapshot, root }]);
      }
    }
  }
  return snapshots;
}

/** Once the rows are gone: for each person who could see some, the remains that the rules still let them see. */
export async function remainsSeen(
  topics: Topics,
  access: Access,
  taken: readonly RootedSnapshot[],
): Promise<Map<UserId, string[]>> {
  const seen = new Map(
    taken.flatMap(({ snapshot }) => snapshot.viewers).map((userId): [UserId, string[]] => [userId, []]),
  );
  if (seen.size === 0) return seen;
  const roots = taken.map(({ root, snapshot }) => ({ ...root, remains: snapshot.remains }));
  for (const [topic, own] of byResource(topics, roots)) {
    const kept = new Map(own.map(({ id, remains }) => [remains, id]));
    for (const [remains, viewers] of await viewersOfRemains(topics, systemOf(access), topic, kept, [
      ...seen.keys(),
    ])) {
      for (const userId of viewers) seen.get(userId)?.push(remains);
    }
  }
  return seen;
}

/** False if the label reads a field that can be hidden, or another row. It could not be judged again later. */
function hasOneLabelForAll({ label, type }: Topic): boolean {
  const referring = getTableConfig(type.table).foreignKeys.flatMap((key) => key.reference().columns);
  return label.every(
    ({ column, config }) =>
      !config.read && !config.references && !referring.some(({ name }) => name === column.name),
  );
}
