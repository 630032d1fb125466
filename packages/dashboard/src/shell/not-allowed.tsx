import { Lock } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { EmptyState, PageHeader } from '../ui/index.ts';
import { SignedIn } from './signed-in.tsx';

/** A whole page that says what this person may not do. A visitor is asked to sign in first. */
export function NotAllowed({
  children,
  ...header
}: ComponentProps<typeof PageHeader> & { children: ReactNode }): ReactNode {
  return (
    <SignedIn>
      <PageHeader {...header} />
      <EmptyState title="Not allowed" icon={Lock}>
        {children}
      </EmptyState>
    </SignedIn>
  );
}
