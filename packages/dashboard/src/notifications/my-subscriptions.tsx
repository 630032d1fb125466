import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { trpc } from '../api/index.ts';
import { paged, pagesOf } from '../permissions/index.ts';
import { listPath, rowPath } from '../resources/index.ts';
import { Link } from '../routing/index.ts';
import { useResource } from '../session/index.ts';
import { EmptyState, inSentence, Loaded, Setting, Settings, ShowMore } from '../ui/index.ts';
import { kindsInWords, type Subscription } from './kinds.ts';
import { UnsubscribeButton } from './unsubscribe-button.tsx';

export function MySubscriptions(): ReactNode {
  const query = trpc.notifications.subscriptions.mine.useInfiniteQuery({}, paged);
  const subscriptions = pagesOf(query);
  return (
    <Loaded query={subscriptions}>
      {(rows) =>
        rows.length === 0 ? (
          <EmptyState title="You subscribe to nothing" icon={Bell}>
            Every list, and everything in one, has a Subscribe button.
          </EmptyState>
        ) : (
          <>
            <Settings label="Subscriptions">
              {rows.map((subscription) => (
                <Item key={subscription.id} subscription={subscription} />
              ))}
            </Settings>
            <ShowMore pages={subscriptions} />
          </>
        )
      }
    </Loaded>
  );
}

function Item({ subscription }: { subscription: Subscription }): ReactNode {
  const { rowId, label, kinds, subscriber } = subscription;
  const resource = useResource(subscription.resource);
  if (!resource) return null;
  const name = label ?? `All ${inSentence(resource.pluralTitle)}`;
  const notes = [
    label !== null && resource.title,
    kindsInWords(kinds),
    subscriber.kind === 'group' && `Through ${subscriber.label}`,
  ];
  const title = (
    <Link
      href={rowId === null ? listPath(resource.name) : rowPath(resource.name, rowId)}
      className="hover:underline"
    >
      {name}
    </Link>
  );
  return (
    <Setting title={title} note={notes.filter(Boolean).join(' · ')}>
      <UnsubscribeButton subscription={subscription} name={name} />
    </Setting>
  );
}
