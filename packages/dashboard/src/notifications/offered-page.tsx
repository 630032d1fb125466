'use client';

import type { ReactNode } from 'react';
import { trpc } from '../api/trpc.ts';
import { NotAllowed } from '../shell/not-allowed.tsx';
import { PageBody, PageHeader } from '../ui/page.tsx';
import { ErrorState, Loading } from '../ui/states.tsx';
import type { Offered } from './use-offered.ts';

interface OfferedPageProps {
  part: keyof Offered;
  title: string;
  /** What to tell someone to whom it is not offered. */
  refusal: string;
  children: ReactNode;
}

export function OfferedPage({ part, title, refusal, children }: OfferedPageProps): ReactNode {
  const { data, error, refetch } = trpc.notifications.offered.useQuery();
  if (data) return data[part] ? children : <NotAllowed title={title}>{refusal}</NotAllowed>;
  return (
    <>
      <PageHeader title={title} />
      <PageBody>{error ? <ErrorState error={error} onRetry={refetch} /> : <Loading />}</PageBody>
    </>
  );
}
