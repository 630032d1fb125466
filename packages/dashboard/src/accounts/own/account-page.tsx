import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { useSearchParams } from '../../routing/index.ts';
import { useViewer } from '../../session/index.ts';
import { SignedIn } from '../../shell/index.ts';
import { Button, Notice, PageBody, PageHeader, useSite } from '../../ui/index.ts';
import { returnAddress } from '../return-address.ts';
import { Profile } from './profile.tsx';
import { Security } from './security.tsx';
import { SignIns } from './sign-ins.tsx';
import { Tokens } from './tokens.tsx';

export function AccountPage(): ReactNode {
  const { me } = useViewer();
  const external = trpc.signIn.methods.useQuery().data?.external;
  return (
    <SignedIn>
      <PageHeader title="Your account" />
      <PageBody width="narrow">
        <Welcome />
        {me && <Profile me={me} />}
        {me?.readOnly ? (
          <Notice>Mail, password, sign-ins and tokens are shown only to the account's owner.</Notice>
        ) : (
          <>
            <Security />
            {!external && <SignIns />}
            <Tokens />
          </>
        )}
      </PageBody>
    </SignedIn>
  );
}

function Welcome(): ReactNode {
  const params = useSearchParams();
  const { name } = useSite();
  if (!params.has('welcome')) return null;
  const onward = (): void => location.assign(returnAddress(params.get('next'), location.origin));
  return (
    <Notice
      tone="accent"
      action={
        <Button size="small" onClick={onward}>
          Continue
        </Button>
      }
    >
      Welcome to {name}. Check your profile before you go on.
    </Notice>
  );
}
