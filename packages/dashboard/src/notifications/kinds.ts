import type { Outputs } from '../api/index.ts';

export type Subscription = Outputs['notifications']['subscriptions']['mine']['rows'][number];
export type Kind = Subscription['kinds'][number];

export const kindWords: Record<Kind, string> = { create: 'Created', update: 'Changed', delete: 'Deleted' };

/** "When changed or deleted". */
export function kindsInWords(kinds: readonly string[]): string {
  const words = Object.entries(kindWords).flatMap(([kind, word]) =>
    kinds.includes(kind) ? word.toLowerCase() : [],
  );
  return `When ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words)}`;
}
