import type { AppRouter, Client } from '@ambit/server/client';
import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { splitLink } from '@trpc/client';
import { type ReactNode, useState } from 'react';
import superjson from 'superjson';
import { apiLink, failureOf, outage, trpc } from '../api/index.ts';
import { hasUnsavedChanges } from '../ui/index.ts';
import { goToSignIn } from './sign-in-path.ts';
import { viewAsHeaders } from './view-as-session.ts';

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

function createClient(): Client {
  // Counts, which can be slow, travel in batches of their own, so that rows do not wait for them even
  // behind a proxy that buffers.
  const link = splitLink<AppRouter>({
    condition: ({ path }) => path.endsWith('.count') || path === 'meta.children',
    true: apiLink(viewAsHeaders),
    false: apiLink(viewAsHeaders),
  });
  return trpc.createClient({ links: [link] });
}

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(createQueryClient);
  const [client] = useState(createClient);
  return (
    <trpc.Provider client={client} queryClient={queryClient}>
      <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
    </trpc.Provider>
  );
}
