import {
  keepPreviousData,
  type UseQueryOptions,
  type UseQueryResult,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query';
import { getUntypedClient } from '@trpc/client';
import type { InputOf, Operation, OutputOf } from './resource-types.ts';
import { trpc } from './trpc.ts';

type Paged = 'list' | 'options' | 'links' | 'history';
type Read = Paged | 'count' | 'get' | 'blocked' | 'deletePreview';
type Write = Exclude<Operation, Read>;

export interface ResourceClient {
  read<Name extends Read>(resource: string, name: Name, input: InputOf<Name>): Promise<OutputOf<Name>>;
  write<Name extends Write>(resource: string, name: Name, input: InputOf<Name>): Promise<OutputOf<Name>>;
  act(resource: string, action: string, input: object): Promise<unknown>;
}

/** Calls the procedures of a resource that is known only by its name. */
export function useResourceClient(): ResourceClient {
  const client = getUntypedClient(trpc.useUtils().client);
  // The casts put back the types that a path made at run time loses: every resource has these operations.
  return {
    read: (resource, name, input) => client.query(`${resource}.${name}`, input) as never,
    write: (resource, name, input) => client.mutation(`${resource}.${name}`, input) as never,
    act: (resource, action, input) => client.mutation(`${resource}.actions.${action}`, input),
  };
}

export function resourceQuery<Name extends Read>(
  client: ResourceClient,
  resource: string,
  name: Name,
  input: InputOf<Name>,
): UseQueryOptions<OutputOf<Name>> {
  return { queryKey: ['resource', resource, name, input], queryFn: () => client.read(resource, name, input) };
}

export function useResourceQuery<Name extends Read>(
  resource: string,
  name: Name,
  input: InputOf<Name>,
  options: { enabled?: boolean; gcTime?: number } = {},
): UseQueryResult<OutputOf<Name>> {
  return useQuery({ ...resourceQuery(useResourceClient(), resource, name, input), ...options });
}

export interface Pages<Item> {
  /** The rows of every page so far. While a new input loads, those of the last one. */
  data: Item[] | undefined;
  error: Error | null;
  refetch: () => unknown;
  /** The rows are not yet those of the current input. */
  stale: boolean;
  loadingMore: boolean;
  loadMore?: () => void;
}

export function useResourcePages<Name extends Paged>(
  resource: string,
  name: Name,
  input: InputOf<Name>,
  enabled = true,
): Pages<OutputOf<Name>['rows'][number]> {
  const client = useResourceClient();
  const query = useInfiniteQuery({
    queryKey: ['resource', resource, name, input, 'pages'],
    queryFn: ({
      pageParam,
    }): Promise<{ rows: OutputOf<Name>['rows'][number][]; nextCursor: string | null }> =>
      client.read(resource, name, { ...input, cursor: pageParam || undefined }),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
    placeholderData: keepPreviousData,
    enabled,
  });
  return {
    data: query.data?.pages.flatMap((page) => page.rows),
    error: query.error,
    refetch: query.refetch,
    stale: query.isPending || query.isPlaceholderData,
    loadingMore: query.isFetchingNextPage,
    loadMore: query.hasNextPage ? () => void query.fetchNextPage({ cancelRefetch: false }) : undefined,
  };
}
