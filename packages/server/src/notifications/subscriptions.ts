import { type Access, AmbitError, badField, type Change, type RowId } from '@ambit/permissions';
import { eq, or, type SQL, sql } from 'drizzle-orm';
import { actorIdOf } from '../accounts/index.ts';
import type { UserId } from '../schema/index.ts';
import { subscriptions } from '../schema/index.ts';
import { noticeTables } from './permissions.ts';
import { byResource, mightList, type Topics } from './topics.ts';

export interface Target {
  resource: string;
  /** Without it, every row. */
  id?: RowId | undefined;
}

type Stored = typeof subscriptions.$inferSelect;

export interface Subscription extends Pick<Stored, 'id' | 'at' | 'resource' | 'rowId' | 'kinds'> {
  /** The row's label, or null for every row. */
  label: string | null;
  subscriber: { kind: 'you' | 'user' | 'group'; label: string };
}

/** The row's canonical key, or null for every row. It refuses what the actor could not open or list. */
export async function requireTarget(
  topics: Topics,
  access: Access,
  { resource, id }: Target,
): Promise<string | null> {
  const topic = topics.find(resource);
  if (!topic || !(await access.might(topic.type, 'view'))) {
    throw new AmbitError('NOT_FOUND', 'There is no such resource.');
  }
  if (id === undefined && !(await mightList(access, topic))) {
    throw new AmbitError(
      'FORBIDDEN',
      'You may not list these rows, so you may not subscribe to all of them.',
    );
  }
  const row =
    id === undefined ? null : await topics.catalog().open(access, resource).get({ id, include: {} });
  if (topic.config.readOnly) {
    throw new AmbitError(
      'PRECONDITION_FAILED',
      'This resource is read-only, so there would be nothing to hear.',
    );
  }
  return row && String(row.id);
}

/** Subscribing again replaces the kinds. */
export async function subscribe(
  topics: Topics,
  access: Access,
  { kinds: asked, ...target }: Target & { kinds: Change['kind'][] },
  subscriber: { userId: UserId } | { groupId: number },
): Promise<{ id: string }> {
  const rowId = await requireTarget(topics, access, target);
  const kinds = [...new Set(asked)];
  if (rowId !== null && kinds.includes('create'))
    throw badField('kinds', 'This row has been created already.');
  const [made] = await noticeTables(access)
    .insert(subscriptions)
    .values({ resource: target.resource, rowId, kinds, ...subscriber })
    .onConflictDoUpdate({
      target: [subscriptions.resource, subscriptions.rowId, subscriptions.userId, subscriptions.groupId],
      set: { kinds },
    })
    .returning({ id: subscriptions.id });
  if (!made) throw new Error('The subscription was not saved.');
  return made;
}

/** The actor's own subscriptions, and those of their groups. */
export function reaching({ users: { memberships } }: Topics, access: Access): SQL | undefined {
  const userId = actorIdOf(access);
  const theirGroups = sql`(select ${memberships.groupId} from ${memberships} where ${eq(memberships.userId, userId)})`;
  return or(eq(subscriptions.userId, userId), sql`${subscriptions.groupId} in ${theirGroups}`);
}

/** Those whose subscriber and target the actor may both see. The others lie dormant until access returns. */
export async function visibleSubscriptions(
  topics: Topics,
  access: Access,
  stored: readonly Stored[],
): Promise<Subscription[]> {
  const labelsOf = (name: string, ids: (RowId | null)[]): Promise<Map<string, string>> =>
    topics.catalog().labels(
      access,
      name,
      ids.flatMap((id) => id ?? []),
    );
  const people = await labelsOf(
    'user',
    stored.map(({ userId }) => userId),
  );
  const groups = await labelsOf(
    'group',
    stored.map(({ groupId }) => groupId),
  );
  const targets = new Map<Stored, string | null | undefined>();
  for (const [topic, own] of byResource(topics, stored)) {
    const rows = await labelsOf(
      topic.name,
      own.map(({ rowId }) => rowId),
    );
    const everyRow = (await mightList(access, topic)) ? null : undefined;
    for (const each of own) targets.set(each, each.rowId === null ? everyRow : rows.get(each.rowId));
  }

  return stored.flatMap((each) => {
    const { userId, groupId, ...rest } = each;
    const label = targets.get(each);
    const name = userId === null ? groups.get(String(groupId)) : people.get(String(userId));
    if (label === undefined || name === undefined) return [];
    const kind = userId === null ? 'group' : userId === actorIdOf(access) ? 'you' : 'user';
    return { ...rest, label, subscriber: { kind, label: name } };
  });
}
