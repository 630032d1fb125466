'use client';

import type { AppRouter } from '@ambit/api/client';
import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { httpBatchStreamLink, splitLink } from '@trpc/client';
import { type ReactNode, useState } from 'react';
import superjson from 'superjson';
import { hasUnsavedChanges } from '../forms/unsaved-changes.tsx';
import { viewingHeaders } from '../view-as/viewing.ts';
import { failureOf } from './failure.ts';
import { fetchFromApi, outage } from './outage.ts';
import { goToSignIn } from './sign-in-path.ts';
import { trpc } from './trpc.ts';

function noteOutage(error: unknown): void {
  if (failureOf(error).code === 'SERVICE_UNAVAILABLE') outage.set(true);
}

function createQueryClient(): QueryClient {
  const client: QueryClient = new QueryClient({
    // The browser's idea of being offline says nothing about a server on the same machine.
    defaultOptions: {
      // A key may hold a bigint, which JSON cannot.
      queries: { retry: false, networkMode: 'always', queryKeyHashFn: superjson.stringify },
      mutations: { networkMode: 'always' },
    },
    queryCache: new QueryCache({
      onError(error) {
        noteOutage(error);
        // A form stays, and offers to sign in again when it is saved.
        if (failureOf(error).code === 'UNAUTHORIZED' && !hasUnsavedChanges()) goToSignIn();
      },
    }),
    mutationCache: new MutationCache({
      onError: noteOutage,
      // Any write may change what this person may see, so everything on screen is asked for again.
      onSuccess: (_result, _input, _context, { meta }) =>
        void client.invalidateQueries({ refetchType: meta?.leavesPage ? 'none' : 'active' }),
    }),
  });
  return client;
}

const transport = {
  url: '/api/trpc',
  transformer: superjson,
  fetch: fetchFromApi,
  headers: viewingHeaders,
  maxItems: 10,
  // A long filter would not fit in an address.
  methodOverride: 'POST',
} as const;

// A streamed batch delivers each answer as it is ready. Counts, which can be slow, travel in batches of
// their own, so that rows do not wait for them even behind a proxy that buffers.
const link = splitLink<AppRouter>({
  condition: ({ path }) => path.endsWith('.count'),
  true: httpBatchStreamLink(transport),
  false: httpBatchStreamLink(transport),
});

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(createQueryClient);
  const [client] = useState(() => trpc.createClient({ links: [link] }));
  return (
    <trpc.Provider client={client} queryClient={queryClient}>
      <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
    </trpc.Provider>
  );
}
