import { useQueries, useQueryClient } from '@tanstack/react-query';
import { FileText, ListFilter } from 'lucide-react';
import { resourceQuery, useResourceClient } from '../api/index.ts';
import { labelOf, listPath, rowPath } from '../resources/index.ts';
import { useViewer } from '../session/index.ts';
import type { Destination } from '../slots/index.ts';
import { inSentence, useDebounced } from '../ui/index.ts';
import { always } from './sections.tsx';

interface RowSearch {
  groups: { title: string; items: Destination[] }[];
  searching: boolean;
  error?: string;
}

/** So many are asked at a time, so that typing on stops a search of a large schema. */
const resourcesAtOnce = 20;

/** Looks for the words in every resource that this person may search. */
export function useRowSearch(typed: string): RowSearch {
  const client = useResourceClient();
  const search = useDebounced(typed.trim());
  const searchable = useViewer().resources.filter((resource) => resource.can.list && resource.searchable);
  const resources = search.length >= 2 && search === typed.trim() ? searchable : [];
  const queries = resources.map(({ name }) => resourceQuery(client, name, 'list', { search, limit: 4 }));
  const cache = useQueryClient();
  const next = queries.findIndex(
    ({ queryKey }) => (cache.getQueryState(queryKey)?.status ?? 'pending') === 'pending',
  );
  const due = next < 0 ? queries.length : next - (next % resourcesAtOnce) + resourcesAtOnce;
  const results = useQueries({
    queries: queries.map((query, index) => ({ ...query, enabled: index < due })),
  });

  // Groups appear in their order, so that none pushes down what is about to be picked.
  const awaited = results.findIndex(({ isPending }) => isPending);
  const groups = resources.slice(0, awaited < 0 ? undefined : awaited).map(({ name, pluralTitle }, index) => {
    const page = results[index]?.data;
    const rows = (page?.rows ?? []).map((row) => ({
      label: labelOf(row),
      href: rowPath(name, row.id),
      icon: FileText,
    }));
    const all = {
      label: `All matching ${inSentence(pluralTitle)}`,
      href: listPath(name, { q: search }),
      icon: ListFilter,
    };
    const items = page?.nextCursor ? [...rows, all] : rows;
    return { title: pluralTitle, items: items.map((item) => ({ ...item, useShown: always })) };
  });
  return {
    groups,
    searching: search !== typed.trim() || awaited >= 0,
    error: results.find(({ error }) => error)?.error?.message,
  };
}
