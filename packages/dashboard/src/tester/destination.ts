import { Braces } from 'lucide-react';
import { trpc } from '../api/index.ts';
import { useViewer } from '../session/index.ts';
import type { Destination } from '../slots/index.ts';

/** Undefined while the tester is off, since its API refuses then. */
export function useTesterStatus(): { compares: boolean } | undefined {
  const enabled = useViewer().me !== null;
  return trpc.tester.status.useQuery(undefined, { enabled, staleTime: 60_000 }).data;
}

export const testerDestination: Destination = {
  label: 'API tester',
  href: '/tester',
  icon: Braces,
  section: 'Tools',
  useShown: () => useTesterStatus() !== undefined,
};
