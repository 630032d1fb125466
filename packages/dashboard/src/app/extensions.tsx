import { House } from 'lucide-react';
import type { ComponentType } from 'react';
import { notificationDestinations } from '../notifications/destinations.tsx';
import { SubscribeButton } from '../notifications/subscribe-button.tsx';
import { permissionPages, permissionTabs } from '../permissions/places.ts';
import { ReachButton } from '../permissions/reach/reach-button.tsx';
import { RulesButton } from '../permissions/rules/rules-button.tsx';
import { ShareButton } from '../permissions/sharing/share-button.tsx';
import { RowHistory } from '../row/row-history.tsx';
import { OutageBanner } from '../shell/outage-banner.tsx';
import type { Destination, Extensions, RowProps, RowTab } from '../slots/extensions.ts';
import { Slot } from '../slots/slot.tsx';
import type { PageSlot, ResourceSlots, Slots } from '../slots/types.ts';
import { ExportButton, ImportButton } from '../spreadsheets/list-tools.tsx';
import { testerDestination } from '../tester/destination.ts';
import { ViewAsButton } from '../view-as/view-as-button.tsx';
import { ViewingBanner } from '../view-as/viewing-banner.tsx';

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
      ...notificationDestinations,
      testerDestination,
    ],
    banners: [ViewingBanner, OutageBanner],
    rowTabs: [...added.flatMap(([name, slots]) => tabsOf(name, slots)), historyTab, ...permissionTabs],
    rowTools: [
      ...added.flatMap(([name, { rowButtons = [] }]) => rowButtons.map((each) => inSlot(name, each))),
      ...[SubscribeButton, ViewAsButton, ReachButton, ShareButton],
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
