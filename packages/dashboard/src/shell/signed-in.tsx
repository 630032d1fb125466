import { type ReactNode, useEffect } from 'react';
import { goToSignIn, useViewer } from '../session/index.ts';
import { DocumentTitle } from '../ui/index.ts';

/** Sends a visitor to sign in, and from there back here. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const isVisitor = useViewer().me === null;
  useEffect(() => {
    if (isVisitor) goToSignIn();
  }, [isVisitor]);
  return isVisitor ? <DocumentTitle /> : children;
}
