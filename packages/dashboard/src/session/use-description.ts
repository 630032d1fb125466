import type { ResourceDescription } from '@ambit/permissions';
import { trpc } from '../api/index.ts';
import { useResource } from './viewer.ts';

interface DescriptionQuery {
  /** Undefined while it loads, and null if this person has no such resource. */
  data: ResourceDescription | null | undefined;
  error: { message: string } | null;
  isFetching: boolean;
  refetch: () => unknown;
}

/** A resource's fields, links and actions. They decide only what is offered, so a minute old will do. */
export function useDescription(name: string, atHand?: ResourceDescription | null): DescriptionQuery {
  const enabled = useResource(name) !== undefined;
  const initialData = atHand?.name === name ? atHand : undefined;
  const { data, error, isFetching, refetch } = trpc.meta.resource.useQuery(
    { name },
    { enabled, initialData, staleTime: 60_000 },
  );
  // Once a page is drawn, no later failure may take it away.
  return { data: enabled ? data : null, error: data ? null : error, isFetching, refetch };
}
