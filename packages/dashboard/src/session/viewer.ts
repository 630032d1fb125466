import type { ResourceDescription } from '@ambit/permissions';
import { createContext, useContext } from 'react';
import type { Outputs } from '../api/index.ts';

export interface Viewer {
  /** Null for a visitor. */
  me: Outputs['account']['me'];
  resources: ResourceDescription[];
}

export const ViewerContext = createContext<Viewer | null>(null);

/** Who is looking, and the resources as they may see them. The shell loads both before any page. */
export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error('useViewer works only inside the dashboard.');
  return viewer;
}

export function useResource(name: string): ResourceDescription | undefined {
  return useViewer().resources.find((resource) => resource.name === name);
}
