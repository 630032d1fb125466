import { House } from 'lucide-react';
import type { ComponentType } from 'react';
import { tokensTab } from '../accounts/index.ts';
import { notificationDestinations, SubscribeButton } from '../notifications/index.ts';
import {
  AccessButton,
  permissionPages,
  permissionTabs,
  RulesButton,
  ShareButton,
} from '../permissions/index.ts';
import { RowHistory } from '../row/index.ts';
import { OutageBanner, SwitchButton } from '../shell/index.ts';
import {
  type Destination,
  type Extensions,
  type PageSlot,
  type ResourceSlots,
  type RowProps,
  type RowTab,
  Slot,
  type Slots,
} from '../slots/index.ts';
import { ExportButton, ImportButton } from '../spreadsheets/index.ts';
import { testerDestination } from '../tester/index.ts';
import { ViewAsBanner, ViewAsButton, viewAsDestination } from '../view-as/index.ts';

const historyTab: RowTab = {
  id: 'history',
  label: 'History',
  shown: ({ resource, me }) => resource.can.history && me !== null,
  Panel: RowHistory,
};

/** The project's additions, and after them those of Ambit's own features. */
export function extensionsWith({ pages = [], resources = {}, everyResource = {} }: Slots): Extensions {
  const added: [resource: string | undefined, slots: ResourceSlots][] = [
    ...Object.entries(resources),
    [undefined, everyResource],
  ];
  return {
    destinations: [
      { label: 'Home', href: '/', icon: House },
      ...pages.filter(({ path }) => !path.includes('/:')).map(destinationOf),
      ...permissionPages,
      viewAsDestination,
      ...notificationDestinations,
      testerDestination,
    ],
    banners: [ViewAsBanner, OutageBanner],
    rowTabs: [
      ...added.flatMap(([name, slots]) => tabsOf(name, slots)),
      tokensTab,
      historyTab,
      ...permissionTabs,
    ],
    rowTools: [
      ...added.flatMap(([name, { rowButtons = [] }]) => rowButtons.map((each) => inSlot(name, each))),
      ...[SwitchButton, SubscribeButton, ViewAsButton, AccessButton, ShareButton],
    ],
    listTools: [
      ...added.flatMap(([name, { listButtons = [] }]) => listButtons.map((each) => inSlot(name, each))),
      ...[SubscribeButton, RulesButton, ImportButton, ExportButton],
    ],
  };
}

function destinationOf({ path, title, section, shown }: PageSlot): Destination {
  return { label: title, href: path, section, useShown: shown };
}

type AboutResource = Pick<RowProps, 'resource'>;

/** With no name, a slot is for every resource. */
const isFor = (name: string | undefined, { resource }: AboutResource): boolean =>
  name === undefined || name === resource.name;

function tabsOf(name: string | undefined, { tabs = [] }: ResourceSlots): RowTab[] {
  return tabs.map(({ title, shown, Panel }) => ({
    // The prefix keeps it apart from a child table or a built-in tab of the same name.
    id: `x-${title.toLowerCase().replace(/\s+/g, '-')}`,
    label: title,
    shown: (props) => isFor(name, props) && (shown?.(props) ?? true),
    Panel: inSlot(name, Panel),
  }));
}

function inSlot<Props extends AboutResource>(
  name: string | undefined,
  Part: ComponentType<Props>,
): ComponentType<Props> {
  return (props) =>
    isFor(name, props) && (
      <Slot>
        <Part {...props} />
      </Slot>
    );
}
