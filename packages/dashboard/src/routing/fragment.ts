import { useSyncExternalStore } from 'react';

function subscribe(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

/** What follows the `#`. A browser sends it to no server, so it keeps a link's secret out of logs and Referer headers. */
export function useFragment(): string {
  return useSyncExternalStore(subscribe, () => location.hash.slice(1));
}
