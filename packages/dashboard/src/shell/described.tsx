import type { ResourceDescription, ResourceSummary, Row } from '@ambit/permissions';
import { createContext, type ReactNode, useState } from 'react';
import { failureOf, type Outputs, trpc, useResourceQuery } from '../api/index.ts';
import { idFromSegment, trailOf } from '../resources/index.ts';
import { useParam } from '../routing/index.ts';
import { useDescription, useResource } from '../session/index.ts';
import { ErrorState, Loading, PageBody, PageHeader } from '../ui/index.ts';
import { NotFound } from './not-found.tsx';

interface WithResourceProps {
  /** Keeps the description that the page opened with, so that losing access never takes a form away. */
  keep?: boolean;
  children: (resource: ResourceDescription) => ReactNode;
}

/** Hands over the resource that the address names. */
export function WithResource({ keep, children }: WithResourceProps): ReactNode {
  const name = useParam('resource');
  const summary = useResource(name);
  const query = useDescription(name);
  const [kept, setKept] = useState<ResourceDescription>();
  if (keep && !kept && query.data && !query.isFetching) setKept(query.data);
  const resource = keep ? kept : query.data;
  if (resource) return children(resource);
  if (!summary || query.data === null) return <NotFound />;
  return <Pending title={summary.pluralTitle} query={query} />;
}

interface WithRowProps {
  resource: ResourceDescription;
  children: (row: Row) => ReactNode;
}

/** For a form, which starts from a fresh read, and stays whatever a later read says, since it holds someone's text. */
export function WithRow({ resource, children }: WithRowProps): ReactNode {
  const query = useResourceQuery(resource.name, 'get', { id: idFromSegment(useParam('id')) });
  const [mountedAt] = useState(Date.now);
  if (query.data && query.dataUpdatedAt >= mountedAt) return children(query.data);
  return <NoRow resource={resource} query={query} />;
}

export type RowPageData = Outputs['meta']['row'];

/** Set on a row's page, so that its parts need no calls of their own. */
export const RowPageContext = createContext<RowPageData | null>(null);

/** Hands over the row that the address names, with all that its page shows at once. */
export function WithRowPage({ children }: { children: (page: RowPageData) => ReactNode }): ReactNode {
  const input = { resource: useParam('resource'), id: idFromSegment(useParam('id')) };
  const resource = useResource(input.resource);
  const query = trpc.meta.row.useQuery(input, { enabled: resource !== undefined });
  if (!resource) return <NotFound />;
  if (!query.data || isRefusal(query.error)) return <NoRow resource={resource} query={query} />;
  return <RowPageContext value={query.data}>{children(query.data)}</RowPageContext>;
}

interface Query {
  error: { message: string } | null;
  refetch: () => unknown;
}

function isRefusal(error: unknown): boolean {
  return ['NOT_FOUND', 'FORBIDDEN', 'UNAUTHORIZED'].includes(failureOf(error).code ?? '');
}

function NoRow({ resource, query }: { resource: ResourceSummary; query: Query }): ReactNode {
  const trail = trailOf(resource);
  if (isRefusal(query.error)) return <NotFound back={trail[0]} />;
  return <Pending title={resource.title} trail={trail} query={query} />;
}

interface PendingProps {
  title: string;
  trail?: ReturnType<typeof trailOf>;
  query: Query;
}

function Pending({ title, trail, query }: PendingProps): ReactNode {
  return (
    <>
      <PageHeader title={title} trail={trail} />
      <PageBody>
        {query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <Loading />}
      </PageBody>
    </>
  );
}
