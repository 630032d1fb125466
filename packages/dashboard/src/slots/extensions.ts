import type { ResourceDescription, Row, Sort } from '@ambit/permissions';
import type { LucideIcon } from 'lucide-react';
import { type ComponentType, createContext, useContext } from 'react';
import type { InputOf, Outputs } from '../api/index.ts';
import type { Viewer } from '../session/index.ts';

export interface Destination {
  label: string;
  href: string;
  /** With none, its first letter stands in. */
  icon?: LucideIcon;
  /** The side bar's heading for it, below the resources. With none, it sits at the top. */
  section?: string;
  /** A hook that says whether this person has a use for it. With none, all who are signed in do. */
  useShown?: (viewer: Viewer) => boolean;
  /** Drawn at the end of the line, such as a count. */
  Detail?: ComponentType;
}

export interface RowProps {
  resource: ResourceDescription;
  row: Row;
}

export interface RowTab {
  id: string;
  label: string;
  shown: (props: RowProps & Viewer & { types: Outputs['permissions']['types'] }) => boolean;
  Panel: ComponentType<RowProps>;
}

export interface ListToolProps {
  resource: ResourceDescription;
  /** What the list is showing now, as `list` takes it. */
  query: InputOf<'count'> & { sort?: Sort[] };
  /** The fields and links that have a column, beside the label. */
  columns: string[];
}

/** What features and the project add to the common screens, which so need import none of them. */
export interface Extensions {
  /** The pages that are not resources. They appear in the side bar and in the command palette. */
  destinations: Destination[];
  /** Drawn above every page. Each returns nothing while it has nothing to say. */
  banners: ComponentType[];
  /** Tabs on a row's page, after its child tables. */
  rowTabs: RowTab[];
  /** Buttons in the header of a row's page. Each returns nothing where it does not apply. */
  rowTools: ComponentType<RowProps>[];
  /** The same for a list. */
  listTools: ComponentType<ListToolProps>[];
}

export const ExtensionsContext = createContext<Extensions | null>(null);

export function useExtensions(): Extensions {
  const extensions = useContext(ExtensionsContext);
  if (!extensions) throw new Error('useExtensions works only inside the dashboard.');
  return extensions;
}
