import type { ResourceDescription, Sort } from '@ambit/permissions';
import type { InputOf } from '../api/index.ts';
import { useStored } from '../session/index.ts';
import { useAddress } from '../ui/index.ts';
import { type Column, pickColumns } from './columns.ts';
import {
  type ActiveFilter,
  type Filterable,
  filterables,
  readFilters,
  strayFilters,
  toFilter,
} from './filters.ts';
import { readSort } from './sorting.ts';

export interface ListState {
  search: string;
  fields: Filterable[];
  filters: ActiveFilter[];
  stray: string[];
  match: 'all' | 'any';
  sort: Sort[] | undefined;
  columns: Column[];
  /** With no names, goes back to the resource's own columns. */
  setColumns: (names?: string[]) => void;
  /** Which rows are in the list, as `count` and `list` take it. */
  selection: InputOf<'count'>;
}

/** A list's state, read from the address. The choice of columns is also remembered for the next visit. */
export function useListState(resource: ResourceDescription): ListState {
  const { params, update } = useAddress();
  const [remembered, remember] = useStored<string>(`columns:${resource.name}`);
  const fields = filterables(resource);
  const filters = readFilters(fields, params);
  const match = params.get('match') === 'any' ? 'any' : 'all';
  const search = resource.searchable ? (params.get('q') ?? '') : '';

  return {
    search,
    fields,
    filters,
    stray: strayFilters(fields, params),
    match,
    sort: readSort(resource, params.get('sort')),
    columns: pickColumns(resource, params.get('columns')?.split(',') ?? remembered),
    setColumns(names) {
      remember(names);
      update({ columns: names?.join(',') ?? null }, 'replace');
    },
    selection: { filter: toFilter(filters, match), search: search.trim() || undefined },
  };
}
