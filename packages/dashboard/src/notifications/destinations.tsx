import { Inbox, Mails, MailWarning } from 'lucide-react';
import type { ReactNode } from 'react';
import { trpc } from '../api/index.ts';
import { useShell } from '../session/index.ts';
import type { Destination } from '../slots/index.ts';
import { Badge } from '../ui/index.ts';
import { useOffered } from './use-offered.ts';

export const notificationDestinations: Destination[] = [
  { label: 'Inbox', href: '/inbox', icon: Inbox, useShown: () => useOffered('inbox'), Detail: UnreadCount },
  {
    label: 'Deliveries',
    href: '/deliveries',
    icon: MailWarning,
    section: 'Tools',
    useShown: () => useOffered('deliveries'),
  },
  {
    label: 'Demo mailbox',
    href: '/mailbox',
    icon: Mails,
    section: 'Tools',
    useShown: () => useOffered('mailbox'),
  },
];

export const pollMs = 20_000;

function UnreadCount(): ReactNode {
  const { data: unread } = trpc.notifications.inbox.unread.useQuery(undefined, {
    initialData: useShell().unread ?? undefined,
    staleTime: pollMs,
    refetchInterval: pollMs,
  });
  if (!unread) return null;
  return (
    <Badge tone="accent">
      {unread > 99 ? '99+' : unread}
      <span className="sr-only"> unread</span>
    </Badge>
  );
}
