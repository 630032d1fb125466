import { useMemo, useSyncExternalStore } from 'react';
import { pageUrl, pathOf } from './mount.ts';

type Mode = 'push' | 'replace';

const moved = 'ambit:navigate';

function subscribe(listener: () => void): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  for (const event of [moved, 'popstate']) addEventListener(event, listener, { signal });
  // The host's router changes the address too, at a moment when React allows no update.
  globalThis.navigation?.addEventListener('currententrychange', () => queueMicrotask(listener), { signal });
  return () => controller.abort();
}

/** Goes to any address, with no page load if it is one of the dashboard's. */
export function visit(url: string | URL, mode: Mode = 'push'): void {
  const { href, origin, pathname } = new URL(url, location.href);
  if (origin !== location.origin || pathOf(pathname) === undefined) {
    location[mode === 'push' ? 'assign' : 'replace'](href);
  } else if (href !== location.href) {
    history[`${mode}State`](null, '', href);
    dispatchEvent(new Event(moved));
  }
}

/** Goes to a path of the dashboard, such as `/r/ticket`, wherever the dashboard is mounted. */
export function navigate(path: string, mode: Mode = 'push'): void {
  visit(pageUrl(path), mode);
}

/** The open page's path within the dashboard. Undefined while the host is leaving it or coming to it. */
export function usePath(): string | undefined {
  return useSyncExternalStore(subscribe, () => pathOf(location.pathname));
}

export function useSearchParams(): URLSearchParams {
  const search = useSyncExternalStore(subscribe, () => location.search);
  return useMemo(() => new URLSearchParams(search), [search]);
}
