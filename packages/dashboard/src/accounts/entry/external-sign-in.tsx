import type { ReactNode } from 'react';
import { useSearchParams } from '../../routing/index.ts';
import { Button, Notice } from '../../ui/index.ts';
import { returnAddress } from '../return-address.ts';

/** Where the project's own app signs people in. It does not redirect, since that app may send them straight back. */
export function ExternalSignIn({ signInUrl }: { signInUrl: string | null }): ReactNode {
  const params = useSearchParams();
  const onward = (): void => {
    const back = new URL(returnAddress(params.get('next'), location.origin));
    const url = new URL(signInUrl ?? back, location.origin);
    if (signInUrl)
      url.searchParams.set('next', url.origin === back.origin ? back.pathname + back.search : back.href);
    location.assign(url);
  };
  return (
    <>
      {!signInUrl && <Notice>Sign in to the main app first, and then come back here.</Notice>}
      <Button variant="primary" onClick={onward}>
        {signInUrl ? 'Continue to sign in' : 'Try again'}
      </Button>
    </>
  );
}
