import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { useViewer } from './viewer.ts';

function subscribe(listener: () => void): () => void {
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}

// A browser may refuse storage, or run out of it. Preferences are then simply not kept.
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** A list of preferences that this browser keeps for this person. */
export function useStored<Item>(name: string): [Item[] | undefined, (items: Item[] | undefined) => void] {
  const key = `ambit:${useViewer().me?.email ?? ''}:${name}`;
  const text = useSyncExternalStore(subscribe, () => attempt(() => localStorage.getItem(key)));
  const parsed: unknown = useMemo(() => attempt(() => JSON.parse(text ?? '')), [text]);
  const store = useCallback(
    (items: Item[] | undefined) => {
      attempt(() => localStorage.setItem(key, JSON.stringify(items ?? null)));
      // The browser itself tells only the other tabs.
      dispatchEvent(new StorageEvent('storage', { key }));
    },
    [key],
  );
  return [Array.isArray(parsed) ? parsed : undefined, store];
}
