import type { ResourceDescription } from '@ambit/permissions';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { listPath, newPath, newTitle } from '../resources/index.ts';
import { useViewer, type Viewer } from '../session/index.ts';
import { type Destination, useExtensions } from '../slots/index.ts';

export const always = (): boolean => true;

/** A resource's list or, for one who may add to it but not list it, its form. */
export function destinationsOf(resource: ResourceDescription): Destination[] {
  const common = { section: resource.section ?? 'Resources', useShown: always };
  if (resource.can.list) return [{ ...common, label: resource.pluralTitle, href: listPath(resource.name) }];
  return resource.can.create
    ? [{ ...common, label: newTitle(resource), href: newPath(resource.name), icon: Plus }]
    : [];
}

/** Every destination under its heading: those with none, then the resources, then the rest. */
export function useSections(): { title: string; items: Destination[] }[] {
  const { destinations } = useExtensions();
  const all = [...useViewer().resources.flatMap(destinationsOf), ...destinations];
  const titles = new Set(['', ...all.map(({ section = '' }) => section)]);
  return [...titles].map((title) => ({ title, items: all.filter(({ section = '' }) => section === title) }));
}

const isSignedIn = ({ me }: Viewer): boolean => me !== null;

export function WhenShown({
  destination,
  children,
}: {
  destination: Destination;
  children: ReactNode;
}): ReactNode {
  const { useShown = isSignedIn } = destination;
  return useShown(useViewer()) ? children : null;
}
