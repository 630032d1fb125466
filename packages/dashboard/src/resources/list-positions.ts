import { type RefCallback, useCallback, useEffect } from 'react';
import { useAddress } from '../ui/index.ts';

// Where each list was left, for as long as the tab stays loaded.
const queries = new Map<string, string>();
const offsets = new Map<string, number>();

/** The query string that a resource's list last had, so that the way back from a row keeps its filters. */
export function lastQuery(resource: string): string {
  return queries.get(resource) ?? '';
}

/** Notes the list's query and how far it is scrolled, and scrolls back there on return. */
export function usePlace(resource: string): RefCallback<HTMLElement> {
  const query = useAddress().params.toString();
  const key = `${resource}?${query}`;
  useEffect(() => void queries.set(resource, query), [resource, query]);
  return useCallback(
    (element: HTMLElement) => {
      element.scrollTo({ top: offsets.get(key) ?? 0 });
      // Read on leaving, since a scroll event comes a frame late, when the list may be gone.
      return () => void offsets.set(key, element.scrollTop);
    },
    [key],
  );
}
