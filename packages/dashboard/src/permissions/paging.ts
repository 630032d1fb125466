import { keepPreviousData } from '@tanstack/react-query';
import type { Pages } from '../api/index.ts';

/** Options for `useInfiniteQuery` on any procedure that gives `{ rows, nextCursor }`. */
export const paged = {
  getNextPageParam: (page: { nextCursor: string | null }): string | null => page.nextCursor,
};

/** The same, for a list that stays in place while a new search loads. */
export const searched = { ...paged, placeholderData: keepPreviousData };

interface InfiniteQuery<Page> {
  data: { pages: Page[] } | undefined;
  error: { message: string } | null;
  refetch: () => unknown;
  isPending: boolean;
  isPlaceholderData: boolean;
  isFetchingNextPage: boolean;
  hasNextPage: boolean;
  fetchNextPage: (options: { cancelRefetch: boolean }) => unknown;
}

export function pagesOf<Page extends { rows: unknown[] }>(
  query: InfiniteQuery<Page>,
): Pages<Page['rows'][number]> {
  return {
    data: query.data?.pages.flatMap((page) => page.rows),
    error: query.error && new Error(query.error.message),
    refetch: query.refetch,
    stale: query.isPending || query.isPlaceholderData,
    loadingMore: query.isFetchingNextPage,
    loadMore: query.hasNextPage ? () => void query.fetchNextPage({ cancelRefetch: false }) : undefined,
  };
}
