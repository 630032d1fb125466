import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { Link, useSearchParams } from '../../routing/index.ts';
import { PublicLinks } from '../../shell/index.ts';
import { Button, Loaded } from '../../ui/index.ts';
import { AccountForm, TextField } from '../account-form.tsx';
import { Card } from './card.tsx';
import { DemoAccounts } from './demo-accounts.tsx';
import { ExternalSignIn } from './external-sign-in.tsx';
import { refusalWords, useSignIn } from './use-sign-in.ts';

const loginFields = {
  email: { label: 'Email', type: 'email' },
  username: { label: 'User name or email', type: 'text', autoCapitalize: 'none' },
} as const;

export function SignInPage(): ReactNode {
  const methods = trpc.signIn.methods.useQuery();
  const { start, trying, error } = useSignIn();
  const earlierRefusal = useSearchParams().get('error');
  const shownError = error ?? (earlierRefusal && !trying ? new Error(refusalWords(earlierRefusal)) : null);

  const demoAccounts = methods.data?.demoAccounts ?? [];
  const demo = demoAccounts.length > 0 && (
    <DemoAccounts
      accounts={demoAccounts}
      pending={trying?.provider === 'demo' ? trying.email : undefined}
      onChoose={(email) => start({ provider: 'demo', email })}
    />
  );

  return (
    <>
      <Card title="Sign in" aside={demo}>
        <Loaded query={methods}>
          {({ singleSignOn, registrationDomains, login, passwordReset, external }) =>
            external ? (
              <ExternalSignIn signInUrl={external.signInUrl} />
            ) : (
              <AccountForm
                error={shownError}
                onSubmit={(text) =>
                  start({ provider: 'credentials', email: text('email'), password: text('password') })
                }
              >
                <TextField name="email" {...loginFields[login]} autoComplete="username" />
                <TextField name="password" label="Password" type="password" autoComplete="current-password" />
                <Button type="submit" variant="primary" pending={trying?.provider === 'credentials'}>
                  Sign in
                </Button>
                {singleSignOn && (
                  <Button onClick={() => start({ provider: 'oidc' })}>Continue with {singleSignOn}</Button>
                )}
                <div className="flex flex-wrap justify-between gap-2">
                  {passwordReset && (
                    <Link href="/forgot-password" className="link">
                      Forgot your password?
                    </Link>
                  )}
                  {registrationDomains.length > 0 && (
                    <Link href="/register" className="link">
                      Create an account
                    </Link>
                  )}
                </div>
              </AccountForm>
            )
          }
        </Loaded>
      </Card>
      <PublicLinks />
    </>
  );
}
