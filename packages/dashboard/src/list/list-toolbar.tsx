import type { ResourceDescription } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { Button, inSentence, Notice, useAddress } from '../ui/index.ts';
import { AddFilter } from './add-filter.tsx';
import { ColumnsMenu } from './columns-menu.tsx';
import { FilterChip } from './filter-chip.tsx';
import { SearchBox } from './search-box.tsx';
import type { ListState } from './use-list-state.ts';
import { ViewsMenu } from './views-menu.tsx';

export function ClearFilters({ variant }: { variant?: 'ghost' }): ReactNode {
  const { params, update } = useAddress();
  const narrowing = [...params.keys()].filter((key) => key !== 'sort' && key !== 'columns');
  return (
    <Button
      variant={variant}
      size="small"
      onClick={() => update(Object.fromEntries(narrowing.map((key) => [key, null])))}
    >
      Clear filters
    </Button>
  );
}

export function ListToolbar({
  resource,
  state,
}: {
  resource: ResourceDescription;
  state: ListState;
}): ReactNode {
  const { update } = useAddress();
  const { filters, match, stray } = state;
  return (
    <div className="flex shrink-0 flex-col gap-2 border-b px-gutter py-2">
      <div className="flex items-center gap-1">
        {resource.searchable && (
          <SearchBox label={`Search ${inSentence(resource.pluralTitle)}`} search={state.search} />
        )}
        <AddFilter resource={resource.name} state={state} />
        <div className="-mr-2 ml-auto flex sm:gap-1">
          <ViewsMenu resource={resource} columns={state.columns} />
          <ColumnsMenu resource={resource} state={state} />
        </div>
      </div>
      {filters.length > 0 && (
        <div className="flex flex-wrap items-center gap-1.5">
          {filters.map((filter) => (
            <FilterChip key={filter.field.name} resource={resource.name} {...filter} />
          ))}
          {filters.length > 1 && (
            <Button
              variant="ghost"
              size="small"
              onClick={() => update({ match: match === 'all' ? 'any' : null })}
            >
              Matching {match}
            </Button>
          )}
          <ClearFilters variant="ghost" />
        </div>
      )}
      {stray.length > 0 && (
        <Notice tone="warning">
          This address filters by a field that is not available to you, so that filter is not applied.
        </Notice>
      )}
    </div>
  );
}
