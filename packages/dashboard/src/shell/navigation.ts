import { House, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { notificationDestinations } from '../notifications/destinations.tsx';
import { permissionPages } from '../permissions/places.ts';
import { testerDestination } from '../tester/destination.ts';
import { ViewingBanner } from '../view-as/viewing-banner.tsx';
import { OutageBanner } from './outage-banner.tsx';

export interface Destination {
  label: string;
  href: string;
  /** With none, its first letter stands in. */
  icon?: LucideIcon;
  /** The side bar's heading for it, below the resources. With none, it sits at the top. */
  section?: string;
  /** A hook that says whether this person has a use for it. With none, all who are signed in do. */
  useShown?: () => boolean;
  /** Drawn at the end of the line, such as a count. */
  Detail?: ComponentType;
}

/** The pages that are not resources. They appear in the side bar and in the command palette. */
export const destinations: Destination[] = [
  { label: 'Home', href: '/', icon: House },
  ...permissionPages,
  ...notificationDestinations,
  testerDestination,
];

/** Drawn above every page. Each returns nothing while it has nothing to say. */
export const banners: ComponentType[] = [ViewingBanner, OutageBanner];
