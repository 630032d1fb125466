import { useSearchParams, visit } from '../routing/index.ts';

/** `null` or an empty text removes a parameter; a list repeats it. */
export type AddressChanges = Record<string, string | readonly string[] | null>;

function update(changes: AddressChanges, mode: 'push' | 'replace' = 'push'): void {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    address.searchParams.delete(name);
    for (const each of [value].flat()) if (each) address.searchParams.append(name, each);
  }
  visit(address, mode);
}

/** State that lives in the query string, so that back, reload and a pasted link all work. */
export function useAddress(): { params: URLSearchParams; update: typeof update } {
  return { params: useSearchParams(), update };
}
