import { Braces } from 'lucide-react';
import { useShell } from '../session/index.ts';
import type { Destination } from '../slots/index.ts';

/** Undefined while the tester is off, since its API refuses then. */
export function useTesterStatus(): { compares: boolean } | undefined {
  return useShell().tester ?? undefined;
}

export const testerDestination: Destination = {
  label: 'API tester',
  href: '/tester',
  icon: Braces,
  section: 'Tools',
  useShown: () => useTesterStatus() !== undefined,
};
