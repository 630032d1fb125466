import type { ReactNode } from 'react';
import { failureOf, type Outputs, trpc } from '../../api/index.ts';
import { useFragment } from '../../routing/index.ts';
import { Loaded, Notice } from '../../ui/index.ts';
import { BackToSignIn, Card } from './card.tsx';

export type Followed = Outputs['mailedLink']['read'] & { secret: string };

/** Reads the mailed link that led here, whose secret is the address's fragment. */
export function FollowedLink({ page: Page }: { page: (link: Followed) => ReactNode }): ReactNode {
  const secret = useFragment();
  // Read once: using the link ends it, and that must not turn a success into "expired".
  const link = trpc.mailedLink.read.useQuery({ secret }, { staleTime: 'static' });

  if (link.data && secret) return <Page key={secret} {...link.data} secret={secret} />;
  if (failureOf(link.error).code === 'NOT_FOUND') {
    return (
      <Card title="This link no longer works">
        <Notice tone="warning">It has expired or was already used. Ask for a new one.</Notice>
        <BackToSignIn />
      </Card>
    );
  }
  return (
    <Card title="Checking your link">
      <Loaded query={link}>{() => null}</Loaded>
    </Card>
  );
}
