import {
  createTRPCClient,
  httpBatchLink,
  isTRPCClientError,
  type TRPCClient,
  type TRPCClientError,
} from '@trpc/client';
import superjson from 'superjson';
import type { AppRouter } from './app/index.ts';
import { linkHeader, tenantHeader } from './headers.ts';

export { linkHeader, tenantHeader, viewAsHeader } from './headers.ts';
export type { AppRouter };
export type Client<Project = unknown> = TRPCClient<AppRouter<Project>>;

export interface ClientOptions {
  /** Where the dashboard is, such as `http://127.0.0.1:3000`. */
  url: string;
  /** Where on that origin the API is mounted. `/api` by default. */
  apiPath?: string;
  /** An API token. Without one, the client is a visitor. */
  token?: string | undefined;
  /** The id of the active tenant, where the policies have one. A token that is limited to a tenant needs none. */
  tenant?: string | number | bigint | undefined;
  /** The secret of a share link, in place of a token. */
  link?: string | undefined;
  headers?: Record<string, string>;
}

/**
 * A client whose inputs and outputs are inferred from the server's tables.
 *
 * @example
 * const api = createClient<typeof config>({ url: 'http://127.0.0.1:3000', token: process.env.AMBIT_TOKEN });
 * const { rows } = await api.ticket.list.query({ search: 'printer' });
 */
export function createClient<Project = unknown>({
  url,
  apiPath = '/api',
  token,
  tenant,
  link: secret,
  headers,
}: ClientOptions): Client<Project> {
  const link = httpBatchLink({
    url: new URL(`${apiPath}/trpc`, url),
    transformer: superjson,
    headers: {
      ...headers,
      ...(token !== undefined && { authorization: `Bearer ${token}` }),
      ...(tenant !== undefined && { [tenantHeader]: encodeURIComponent(String(tenant)) }),
      ...(secret !== undefined && { [linkHeader]: secret }),
    },
    maxItems: 20,
    // A long filter would not fit in a URL.
    methodOverride: 'POST',
  });
  // A client is a proxy that knows no procedure, so one serves for every project.
  return createTRPCClient<AppRouter>({ links: [link] }) as unknown as Client<Project>;
}

/** Tells a failed call from any other error. Its `data` has the `code` and `fields`, if the API answered. */
export function isApiError(error: unknown): error is TRPCClientError<AppRouter> {
  return isTRPCClientError(error);
}
