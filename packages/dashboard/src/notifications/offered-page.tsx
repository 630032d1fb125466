import type { ReactNode } from 'react';
import { trpc } from '../api/index.ts';
import { NotAllowed } from '../shell/index.ts';
import { ErrorState, Loading, PageBody, PageHeader } from '../ui/index.ts';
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
