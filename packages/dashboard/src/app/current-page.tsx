import type { ReactNode } from 'react';
import { matchPath, ParamsContext, usePath } from '../routing/index.ts';
import { NotFound, Shell } from '../shell/index.ts';
import { ErrorBoundary, ErrorState, PageHeader } from '../ui/index.ts';
import { EntryLayout } from './entry-layout.tsx';
import { entryRoutes, type Routes } from './routes.ts';

export function CurrentPage({ routes }: { routes: Routes }): ReactNode {
  const path = usePath();
  if (path === undefined) return null;
  const entry = pageAt(path, entryRoutes);
  if (entry) return <EntryLayout>{entry}</EntryLayout>;
  return <Shell>{pageAt(path, routes) ?? <NotFound />}</Shell>;
}

function pageAt(path: string, among: Routes): ReactNode {
  for (const [pattern, Page] of Object.entries(among)) {
    const params = matchPath(pattern, path);
    if (!params) continue;
    return (
      // The key keeps one row's state from passing to the next row's page.
      <ErrorBoundary key={path} fallback={failedPage}>
        <ParamsContext value={params}>
          <Page />
        </ParamsContext>
      </ErrorBoundary>
    );
  }
  return undefined;
}

function failedPage(error: Error, retry: () => void): ReactNode {
  return (
    <>
      <PageHeader title="Something went wrong" />
      <ErrorState error={error} onRetry={retry} />
    </>
  );
}
