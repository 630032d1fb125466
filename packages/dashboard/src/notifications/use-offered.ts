import type { Outputs } from '../api/index.ts';
import { useShell } from '../session/index.ts';

export type Offered = Outputs['notifications']['offered'];

/** Whether this person has a use for a part of notifications. */
export function useOffered(part: keyof Offered): boolean {
  return useShell().notifications[part];
}
