import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { labelOf } from '../resources/index.ts';
import { useActiveTenant } from '../session/index.ts';
import { EmptyState, LinkButton, PageHeader } from '../ui/index.ts';
import { SignedIn } from './signed-in.tsx';

/** What is hidden and what does not exist look the same. A visitor is asked to sign in first. */
export function NotFound({
  back = { label: 'Home', href: '/' },
}: {
  back?: { label: string; href: string };
}): ReactNode {
  const tenant = useActiveTenant();
  return (
    <SignedIn>
      <PageHeader title="Not found" trail={[back]} />
      <EmptyState
        title="This page could not be found"
        icon={SearchX}
        action={<LinkButton href={back.href}>Go to {back.label}</LinkButton>}
      >
        It does not exist, or you have no access to it{tenant && ` in ${labelOf(tenant)}`}.
      </EmptyState>
    </SignedIn>
  );
}
