'use client';

import { type ReactNode, useEffect } from 'react';
import { goToSignIn } from '../api/sign-in-path.ts';
import { useViewer } from '../api/viewer.ts';
import { DocumentTitle } from '../ui/site.tsx';

/** Sends a visitor to sign in, and from there back here. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const isVisitor = useViewer().me === null;
  useEffect(() => {
    if (isVisitor) goToSignIn();
  }, [isVisitor]);
  return isVisitor ? <DocumentTitle /> : children;
}
