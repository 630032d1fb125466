import type { AppRouter } from '@ambit/server/client';
import { httpBatchStreamLink, type TRPCLink } from '@trpc/client';
import superjson from 'superjson';
import { apiUrl } from '../routing/index.ts';
import { fetchFromApi } from './outage.ts';

type Headers = Record<string, string>;

/** Carries calls to the API in streamed batches, which deliver each answer as it is ready. */
export function apiLink(headers: Headers | (() => Promise<Headers>) = {}): TRPCLink<AppRouter> {
  return httpBatchStreamLink({
    url: apiUrl('/trpc'),
    transformer: superjson,
    fetch: fetchFromApi,
    headers,
    maxItems: 10,
    // A long filter would not fit in an address.
    methodOverride: 'POST',
  });
}
