import type { ResourceDescription } from '@ambit/permissions';
import { Plus, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useResourcePages, useResourceQuery } from '../api/index.ts';
import { BulkBar, useSelection } from '../bulk/index.ts';
import { newPath, newTitle, usePlace } from '../resources/index.ts';
import { NotAllowed, WithResource } from '../shell/index.ts';
import { useExtensions } from '../slots/index.ts';
import {
  Each,
  EmptyState,
  ErrorState,
  inSentence,
  LinkButton,
  Loading,
  PageHeader,
  ShowMore,
  useAddress,
} from '../ui/index.ts';
import { includeFor } from './columns.ts';
import { ClearFilters, ListToolbar } from './list-toolbar.tsx';
import { RowsTable } from './rows-table.tsx';
import { writeSort } from './sorting.ts';
import { type ListState, useListState } from './use-list-state.ts';

export function ListPage(): ReactNode {
  return (
    <WithResource>
      {(resource) =>
        resource.can.list ? (
          <List resource={resource} />
        ) : (
          <NotAllowed title={resource.pluralTitle} actions={<NewButton resource={resource} />}>
            You may not list {inSentence(resource.pluralTitle)}.
          </NotAllowed>
        )
      }
    </WithResource>
  );
}

function NewButton({ resource }: { resource: ResourceDescription }): ReactNode {
  if (!resource.can.create) return null;
  return (
    <LinkButton variant="primary" size="small" href={newPath(resource.name)}>
      <Plus /> {newTitle(resource)}
    </LinkButton>
  );
}

function List({ resource }: { resource: ResourceDescription }): ReactNode {
  const state = useListState(resource);
  const count = useResourceQuery(resource.name, 'count', state.selection);
  const { listTools } = useExtensions();
  const tools = {
    resource,
    query: { ...state.selection, sort: state.sort },
    columns: state.columns.map(({ name }) => name),
  };
  return (
    <>
      <PageHeader
        compact
        title={resource.pluralTitle}
        detail={count.data?.toLocaleString()}
        actions={
          <>
            <Each of={listTools} props={tools} />
            <NewButton resource={resource} />
          </>
        }
      />
      <ListToolbar resource={resource} state={state} />
      <Rows resource={resource} state={state} />
    </>
  );
}

function Rows({ resource, state }: { resource: ResourceDescription; state: ListState }): ReactNode {
  const { update } = useAddress();
  const { selection: narrowing, sort, columns } = state;
  const pages = useResourcePages(resource.name, 'list', { ...narrowing, sort, include: includeFor(columns) });
  const selection = useSelection(pages.data ?? []);
  const keepPlace = usePlace(resource.name);
  const plural = inSentence(resource.pluralTitle);

  if (pages.error) return <ErrorState error={pages.error} onRetry={pages.refetch} />;
  if (!pages.data || (pages.stale && pages.data.length === 0)) {
    return (
      <div className="px-gutter pt-9">
        <Loading lines={6} />
      </div>
    );
  }
  if (pages.data.length === 0) {
    return narrowing.filter || narrowing.search ? (
      <EmptyState title={`No ${plural} match`} icon={SearchX} action={<ClearFilters />}>
        Try other words, or fewer filters.
      </EmptyState>
    ) : (
      <EmptyState title={`No ${plural}`}>There are none yet, or none that you have access to.</EmptyState>
    );
  }
  return (
    <div
      aria-busy={pages.stale}
      className="flex min-h-48 flex-1 flex-col transition-opacity aria-busy:opacity-60 aria-busy:delay-200"
    >
      <RowsTable
        flush
        resource={resource}
        label={resource.pluralTitle}
        rows={pages.data}
        columns={columns}
        sorting={{ sort: sort ?? resource.sort, onSort: (next) => update({ sort: writeSort(next) }) }}
        selection={resource.can.update || resource.can.delete ? selection : undefined}
        ref={keepPlace}
        footer={<ShowMore pages={pages} />}
      />
      <BulkBar resource={resource} selection={selection} />
    </div>
  );
}
