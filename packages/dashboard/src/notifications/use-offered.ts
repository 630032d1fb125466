import { type Outputs, trpc } from '../api/index.ts';

export type Offered = Outputs['notifications']['offered'];

/** Whether this person has a use for a part of notifications. False until that is known. */
export function useOffered(part: keyof Offered): boolean {
  return trpc.notifications.offered.useQuery(undefined, { staleTime: 60_000 }).data?.[part] ?? false;
}
