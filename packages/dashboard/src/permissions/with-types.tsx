import type { ReactNode } from 'react';
import { SignedIn } from '../shell/index.ts';
import { ErrorState, Loading, PageBody, PageHeader } from '../ui/index.ts';
import type { TypeDescription } from './answers.ts';
import { useTypes } from './use-types.ts';

interface WithTypesProps {
  /** The page's title while it waits. */
  title: string;
  children: (types: TypeDescription[]) => ReactNode;
}

export function WithTypes({ title, children }: WithTypesProps): ReactNode {
  const { data, error, refetch } = useTypes();
  if (data) return children(data);
  return (
    <SignedIn>
      <PageHeader title={title} />
      <PageBody>{error ? <ErrorState error={error} onRetry={refetch} /> : <Loading />}</PageBody>
    </SignedIn>
  );
}
