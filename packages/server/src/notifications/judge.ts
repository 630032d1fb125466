import type { Access, Change } from '@ambit/permissions';
import type { NoticedChange } from './records.ts';
import { visibleRemains } from './remains.ts';
import { byResource, type Topics } from './topics.ts';

/** A change, less all that its reader may not know. */
export interface News extends Pick<Change, 'resource' | 'kind' | 'fields' | 'action'> {
  id: string;
  label: string;
  /** Whether the reader may be told who made it. */
  attributed: boolean;
}

/**
 * What the actor may know of these changes at this moment. A change with nothing to show is left out.
 * Every channel asks this again each time, so a notice never says more than the rules allow just then.
 */
export async function judge(
  topics: Topics,
  access: Access,
  changes: readonly NoticedChange[],
): Promise<Map<NoticedChange, News>> {
  const news = new Map<NoticedChange, News>();
  if (!access.actor.active) return news;
  const stillVisible = new Set(
    await visibleRemains(
      topics,
      access,
      changes.flatMap(({ gone }) => gone?.remains ?? []),
    ),
  );

  for (const [topic, own] of byResource(topics, changes)) {
    const living = own.filter(({ kind }) => kind !== 'delete');
    const seen = living.length > 0 ? await topics.catalog().seen(access, topic.name, living) : [];
    for (const [index, change] of living.entries()) {
      const sight = seen[index];
      const { resource, id, kind, typeWide } = change;
      if (sight && (sight.listed || !typeWide)) news.set(change, { ...sight, resource, id, kind });
    }
    const attributed = (topic.config.history ?? 'view') === 'view';
    for (const change of own) {
      const { resource, id, kind, gone } = change;
      if (gone && (!gone.remains || stillVisible.has(gone.remains))) {
        news.set(change, { resource, id, kind, fields: [], label: gone.label, attributed });
      }
    }
  }
  return news;
}
