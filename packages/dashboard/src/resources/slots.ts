import type { ResourceDescription, Row, Sort } from '@ambit/permissions';
import type { ComponentType } from 'react';
import type { InputOf } from '../api/resource-types.ts';
import { SubscribeButton } from '../notifications/subscribe-button.tsx';
import { permissionTabs } from '../permissions/places.ts';
import { ReachButton } from '../permissions/reach/reach-button.tsx';
import { RulesButton } from '../permissions/rules/rules-button.tsx';
import { ShareButton } from '../permissions/sharing/share-button.tsx';
import { RowHistory } from '../row/row-history.tsx';
import type { Viewer } from '../shell/viewer.ts';
import { ExportButton, ImportButton } from '../spreadsheets/list-tools.tsx';
import { ViewAsButton } from '../view-as/view-as-button.tsx';

export interface RowProps {
  resource: ResourceDescription;
  row: Row;
}

export interface RowTab {
  id: string;
  label: string;
  shown: (props: RowProps & Viewer) => boolean;
  Panel: ComponentType<RowProps>;
}

export interface ListToolProps {
  resource: ResourceDescription;
  /** What the list is showing now, as `list` takes it. */
  query: InputOf<'count'> & { sort?: Sort[] };
  /** The fields and links that have a column, beside the label. */
  columns: string[];
}

/** Tabs on every row's page, after its child tables. */
export const rowTabs: RowTab[] = [
  {
    id: 'history',
    label: 'History',
    shown: ({ resource, me }) => resource.can.history && me !== null,
    Panel: RowHistory,
  },
  ...permissionTabs,
];

/** Buttons in the header of every row's page. Each returns nothing where it does not apply. */
export const rowTools: ComponentType<RowProps>[] = [SubscribeButton, ViewAsButton, ReachButton, ShareButton];

/** Buttons in the header of every list. Each returns nothing where it does not apply. */
export const listTools: ComponentType<ListToolProps>[] = [
  SubscribeButton,
  RulesButton,
  ImportButton,
  ExportButton,
];
