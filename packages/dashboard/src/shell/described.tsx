import type { ResourceDescription, Row } from '@ambit/permissions';
import { type ReactNode, useState } from 'react';
import { failureOf, useResourceQuery } from '../api/index.ts';
import { idFromSegment, trailOf } from '../resources/index.ts';
import { useParam } from '../routing/index.ts';
import { useResource } from '../session/index.ts';
import { ErrorState, Loading, PageBody, PageHeader } from '../ui/index.ts';
import { NotFound } from './not-found.tsx';

interface WithResourceProps {
  /** Keeps the description that the page opened with, so that losing access never takes a form away. */
  keep?: boolean;
  children: (resource: ResourceDescription) => ReactNode;
}

/** Hands over the resource that the address names. */
export function WithResource({ keep, children }: WithResourceProps): ReactNode {
  const current = useResource(useParam('resource'));
  const [first] = useState(current);
  const resource = keep ? first : current;
  return resource ? children(resource) : <NotFound />;
}

interface WithRowProps {
  resource: ResourceDescription;
  /** A form starts from a fresh read, and stays whatever a later read says, since it holds someone's text. */
  forForm?: boolean;
  children: (row: Row) => ReactNode;
}

/** Hands over the row that the address names. */
export function WithRow({ resource, forForm, children }: WithRowProps): ReactNode {
  const id = idFromSegment(useParam('id'));
  const query = useResourceQuery(resource.name, 'get', { id });
  const [mountedAt] = useState(Date.now);
  const trail = trailOf(resource);
  const refused = ['NOT_FOUND', 'FORBIDDEN', 'UNAUTHORIZED'].includes(failureOf(query.error).code ?? '');
  const usable = forForm ? query.dataUpdatedAt >= mountedAt : !refused;

  if (query.data && usable) return children(query.data);
  if (refused) return <NotFound back={trail[0]} />;
  return (
    <>
      <PageHeader title={resource.title} trail={trail} />
      <PageBody>
        {query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <Loading />}
      </PageBody>
    </>
  );
}
