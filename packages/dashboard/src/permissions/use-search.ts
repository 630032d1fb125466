import { useState } from 'react';
import type { Pages } from '../api/index.ts';
import { type Option, type OptionSource, useDebounced } from '../ui/index.ts';

interface Search {
  /** What to send to the server. */
  settled: string | undefined;
  source<Item, Choice extends Option>(
    pages: Pages<Item>,
    choices: (items: Item[]) => Choice[],
  ): OptionSource<Choice>;
}

/** The typing in a dropdown whose options the server searches. */
export function useSearch(): Search {
  const [search, onSearch] = useState('');
  const settled = useDebounced(search);
  return {
    settled: settled || undefined,
    source(pages, choices) {
      const loading = pages.stale || settled !== search;
      // Options from before the last keystroke are dropped, or a quick Enter would pick one of them.
      const options = loading || pages.error ? [] : choices(pages.data ?? []);
      const loadMore = loading ? undefined : pages.loadMore;
      return { options, search, onSearch, loading, error: pages.error?.message, loadMore };
    },
  };
}
