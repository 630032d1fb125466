import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { Button, LinkButton, Notice } from '../../ui/index.ts';
import { AccountForm } from '../account-form.tsx';
import { Card } from './card.tsx';
import { type Followed, FollowedLink } from './followed-link.tsx';

export function ConfirmAddressPage(): ReactNode {
  return <FollowedLink page={ConfirmAddress} />;
}

function ConfirmAddress({ secret, sentTo, account }: Followed): ReactNode {
  const { mutate, error, isPending, isSuccess } = trpc.mailedLink.confirmAddress.useMutation();
  return (
    <Card title="Confirm your address">
      {isSuccess ? (
        <>
          <Notice tone="success">Your mail now goes to {sentTo}.</Notice>
          <LinkButton href="/account">Go to your account</LinkButton>
        </>
      ) : (
        <AccountForm error={error} onSubmit={() => mutate({ secret })}>
          <p className="wrap-anywhere">
            Send the mail of the account <b className="font-medium">{account}</b> to{' '}
            <b className="font-medium">{sentTo}</b>?
          </p>
          <Button type="submit" variant="primary" pending={isPending}>
            Confirm
          </Button>
        </AccountForm>
      )}
    </Card>
  );
}
