import type { ResourceSummary } from '@ambit/permissions';
import { Plus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { listPath, newPath, newTitle } from '../resources/index.ts';
import { useViewer, type Viewer } from '../session/index.ts';
import { type Destination, useExtensions } from '../slots/index.ts';
import { guessSections, longList } from './guess-sections.ts';

export const always = (): boolean => true;

/** A resource's list or, for one who may add to it but not list it, its form. */
export function destinationsOf(resource: ResourceSummary): Destination[] {
  const common = { section: resource.section, useShown: always };
  if (resource.can.list) return [{ ...common, label: resource.pluralTitle, href: listPath(resource.name) }];
  return resource.can.create
    ? [{ ...common, label: newTitle(resource), href: newPath(resource.name), icon: Plus }]
    : [];
}

export interface NavSection {
  title: string;
  items: Destination[];
  /** It holds resources, and those are too many to show at once. */
  startsFolded: boolean;
}

/** Every destination under its heading: those with none, then the resources, then the rest. */
export function useSections(): NavSection[] {
  const { destinations } = useExtensions();
  const { resources } = useViewer();
  return useMemo(() => {
    const offered = resources.filter((resource) => destinationsOf(resource).length > 0);
    const guessed = guessSections(offered.filter(({ section }) => section === undefined)).flatMap(
      ([section, members]) => members.map((member) => ({ ...member, section })),
    );
    const isLong = offered.length > longList;
    // A short list keeps the order in which the resources were declared.
    const placed = isLong
      ? [...offered.filter(({ section }) => section !== undefined), ...guessed]
      : offered.map((resource) => guessed.find(({ name }) => name === resource.name) ?? resource);
    const all = [...placed.flatMap(destinationsOf), ...destinations];
    return [...new Set(['', ...all.map(({ section = '' }) => section)])].map((title) => ({
      title,
      items: all.filter(({ section = '' }) => section === title),
      startsFolded: isLong && title !== '' && placed.some(({ section }) => section === title),
    }));
  }, [resources, destinations]);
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
