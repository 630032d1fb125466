import { type AppRouter, type Client, linkHeader } from '@ambit/server/client';
import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { splitLink } from '@trpc/client';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import superjson from 'superjson';
import { apiLink, failureOf, outage, trpc } from '../api/index.ts';
import { hasUnsavedChanges } from '../ui/index.ts';
import { chosenTenant, tenantHeaders } from './active-tenant.ts';
import { goToSignIn } from './sign-in-path.ts';
import { viewAsHeaders } from './view-as-session.ts';

function noteOutage(error: unknown): void {
  if (failureOf(error).code === 'SERVICE_UNAVAILABLE') outage.set(true);
}

function createQueryClient(onUnauthorized?: () => void): QueryClient {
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
        if (failureOf(error).code === 'UNAUTHORIZED' && !hasUnsavedChanges()) onUnauthorized?.();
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

type Headers = Parameters<typeof apiLink>[0];

function createClient(headers: Headers): Client {
  // Counts, which can be slow, travel in batches of their own, so that rows do not wait for them even
  // behind a proxy that buffers.
  const link = splitLink<AppRouter>({
    condition: ({ path }) => path.endsWith('.count') || path === 'meta.children',
    true: apiLink(headers),
    false: apiLink(headers),
  });
  return trpc.createClient({ links: [link] });
}

/** Each tenant gets a client, a cache and screens of its own, so nothing of one is left to show under the next. */
export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const tenant = useSyncExternalStore(chosenTenant.subscribe, chosenTenant.get);
  const headers = async (): Promise<Record<string, string>> => ({
    ...(await viewAsHeaders()),
    ...tenantHeaders(tenant),
  });
  return (
    <Provider key={tenant} headers={headers} onUnauthorized={goToSignIn}>
      {children}
    </Provider>
  );
}

/** Inside it, every call is that of a visitor who has this share link, whoever is signed in. */
export function LinkApiProvider({ secret, children }: { secret: string; children: ReactNode }): ReactNode {
  return (
    <Provider key={secret} headers={{ [linkHeader]: encodeURIComponent(secret) }}>
      {children}
    </Provider>
  );
}

interface ProviderProps {
  headers: Headers;
  onUnauthorized?: () => void;
  children: ReactNode;
}

function Provider({ headers, onUnauthorized, children }: ProviderProps): ReactNode {
  const [queryClient] = useState(() => createQueryClient(onUnauthorized));
  const [client] = useState(() => createClient(headers));
  return (
    <trpc.Provider client={client} queryClient={queryClient}>
      <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
    </trpc.Provider>
  );
}
