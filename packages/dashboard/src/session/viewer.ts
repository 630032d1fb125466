import type { ResourceSummary } from '@ambit/permissions';
import { createContext, useContext, useMemo } from 'react';
import type { Outputs } from '../api/index.ts';

type ShellData = Outputs['meta']['shell'];

export interface Viewer {
  /** Null for a visitor. */
  me: ShellData['me'];
  /** Without their fields, which `meta.resource` gives for one at a time. */
  resources: ResourceSummary[];
}

export const ShellContext = createContext<ShellData | null>(null);

/** What the shell loads before any page. */
export function useShell(): ShellData {
  const shell = useContext(ShellContext);
  if (!shell) throw new Error('useViewer works only inside the dashboard.');
  return shell;
}

/** Who is looking, and the resources as they may see them. */
export function useViewer(): Viewer {
  const { me, resources } = useShell();
  return useMemo(() => ({ me, resources }), [me, resources]);
}

export function useResource(name: string): ResourceSummary | undefined {
  return useShell().resources.find((resource) => resource.name === name);
}
