import type { ReactNode } from 'react';
import { PageBody, PageHeader, Tabs } from '../ui/index.ts';
import { Channels } from './channels.tsx';
import { MySubscriptions } from './my-subscriptions.tsx';
import { Notices } from './notices.tsx';
import { OfferedPage } from './offered-page.tsx';

const tabs = [
  { id: 'notices', label: 'Notices', content: <Notices /> },
  { id: 'subscriptions', label: 'Subscriptions', content: <MySubscriptions /> },
  { id: 'channels', label: 'Channels', content: <Channels /> },
];

export function InboxPage(): ReactNode {
  return (
    <OfferedPage part="inbox" title="Inbox" refusal="An inbox is shown only to its owner.">
      <PageHeader title="Inbox" />
      <PageBody width="narrow">
        <Tabs label="Notifications" tabs={tabs} />
      </PageBody>
    </OfferedPage>
  );
}
