import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { Button, Notice } from '../../ui/index.ts';
import { AccountForm, newPasswordProps, TextField } from '../account-form.tsx';
import { BackToSignIn, Card } from './card.tsx';
import { type Followed, FollowedLink } from './followed-link.tsx';
import { useSignIn } from './use-sign-in.ts';

export function SetPasswordPage(): ReactNode {
  return <FollowedLink page={SetPassword} />;
}

function SetPassword({ secret, purpose, account }: Followed): ReactNode {
  const signIn = useSignIn();
  const { mutate, error, isPending, isSuccess } = trpc.mailedLink.setPassword.useMutation({
    onSuccess: ({ email }, { password }) => signIn.start({ provider: 'credentials', email, password }),
  });
  const title = purpose === 'reset' ? 'Choose a new password' : 'Set up your account';

  if (signIn.error) {
    return (
      <Card title={title}>
        <Notice tone="success">Your password is set. Sign in with it to go on.</Notice>
        <BackToSignIn />
      </Card>
    );
  }
  return (
    <Card title={title}>
      <AccountForm
        error={error}
        onSubmit={(text) => mutate({ secret, password: text('password'), name: text('name') || undefined })}
      >
        <TextField name="email" label="Email" autoComplete="username" value={account} disabled />
        {purpose === 'registration' && (
          <TextField name="name" label="Your name" autoComplete="name" error={error} />
        )}
        <TextField name="password" label="New password" {...newPasswordProps} error={error} />
        {purpose === 'reset' && <Notice>This ends all your sign-ins and API tokens.</Notice>}
        <Button type="submit" variant="primary" pending={isPending || isSuccess}>
          Set password and sign in
        </Button>
      </AccountForm>
    </Card>
  );
}
