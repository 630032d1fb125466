import type { ReactNode } from 'react';
import { trpc } from '../api/index.ts';
import { Button, toasts } from '../ui/index.ts';
import type { Subscription } from './kinds.ts';
import { useOffered } from './use-offered.ts';

/** `name` tells it from the other buttons of its list. */
export function UnsubscribeButton({
  subscription,
  name,
}: {
  subscription: Subscription;
  name: string;
}): ReactNode {
  const unsubscribe = trpc.notifications.subscriptions.unsubscribe.useMutation(toasts('Unsubscribed'));
  const mayEndOthers = useOffered('subscribeOthers');
  const { kind } = subscription.subscriber;
  if (kind !== 'you' && !mayEndOthers) return null;
  const words = kind === 'group' ? 'Unsubscribe group' : 'Unsubscribe';
  return (
    <Button
      size="small"
      aria-label={`${words}: ${name}`}
      pending={unsubscribe.isPending}
      onClick={() => unsubscribe.mutate({ id: subscription.id })}
    >
      {words}
    </Button>
  );
}
