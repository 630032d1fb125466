import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { Button, Loaded, Notice } from '../../ui/index.ts';
import { AccountForm, TextField } from '../account-form.tsx';
import { BackToSignIn, Card } from './card.tsx';

export function ForgotPasswordPage(): ReactNode {
  const request = trpc.mailedLink.requestReset.useMutation();
  return (
    <Card title="Reset your password">
      {request.isSuccess ? (
        <Notice tone="success">
          If {request.variables.email} has an account, a link is on its way. It works for one hour.
        </Notice>
      ) : (
        <LinkRequest request={request} hint="The address that you sign in with." />
      )}
      <BackToSignIn />
    </Card>
  );
}

export function RegisterPage(): ReactNode {
  const methods = trpc.signIn.methods.useQuery();
  const request = trpc.mailedLink.requestAccount.useMutation();
  return (
    <Card title="Create an account">
      {request.isSuccess ? (
        <Notice tone="success">
          A mail is on its way to {request.variables.email}. Follow its link to go on.
        </Notice>
      ) : (
        <Loaded query={methods}>
          {({ registrationDomains: domains }) =>
            domains.length > 0 ? (
              <LinkRequest request={request} hint={`An address at ${domains.join(' or ')}.`} />
            ) : (
              <Notice>Accounts are by invitation only. Ask your administrator for one.</Notice>
            )
          }
        </Loaded>
      )}
      <BackToSignIn />
    </Card>
  );
}

interface LinkRequestProps {
  request: { mutate: (input: { email: string }) => void; error: unknown; isPending: boolean };
  hint: string;
}

function LinkRequest({ request: { mutate, error, isPending }, hint }: LinkRequestProps): ReactNode {
  return (
    <AccountForm error={error} onSubmit={(text) => mutate({ email: text('email') })}>
      <TextField name="email" label="Email" type="email" autoComplete="username" hint={hint} error={error} />
      <Button type="submit" variant="primary" pending={isPending}>
        Send me a link
      </Button>
    </AccountForm>
  );
}
