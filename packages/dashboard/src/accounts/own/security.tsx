import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { useViewer } from '../../session/index.ts';
import { Button, Loaded, Section, Setting, Settings, toasts } from '../../ui/index.ts';
import { AddressDialog, PasswordDialog } from './security-dialogs.tsx';

export function Security(): ReactNode {
  const { me } = useViewer();
  const security = trpc.account.security.useQuery();
  const official = trpc.account.preferOfficialAddress.useMutation(
    toasts('Mail goes to your account’s email'),
  );
  const [dialog, setDialog] = useState<'address' | 'password'>();
  const close = (): void => setDialog(undefined);

  return (
    <Section title="Mail and password">
      <Loaded query={security}>
        {({ hasPassword, preferredEmail, unconfirmedEmail, managedElsewhere }) => (
          <Settings label="Mail and password">
            <Setting
              title={
                me?.email
                  ? `Mail goes to ${preferredEmail ?? me.email}`
                  : 'You have no address, and get no mail'
              }
              note={
                unconfirmedEmail && `It will go to ${unconfirmedEmail} once you follow the link sent there.`
              }
            >
              {(preferredEmail || unconfirmedEmail) && (
                <Button variant="ghost" pending={official.isPending} onClick={() => official.mutate()}>
                  Use account email
                </Button>
              )}
              {!me?.ownTable && <Button onClick={() => setDialog('address')}>Change address</Button>}
            </Setting>
            <Setting
              title="Password"
              note={
                managedElsewhere
                  ? 'Change it in the app that this account belongs to.'
                  : hasPassword
                    ? 'Changing it ends your other sign-ins.'
                    : 'This account signs in without one.'
              }
            >
              {hasPassword && !managedElsewhere && (
                <Button onClick={() => setDialog('password')}>Change password</Button>
              )}
            </Setting>
            {dialog === 'address' && <AddressDialog hasPassword={hasPassword} onClose={close} />}
            {dialog === 'password' && <PasswordDialog onClose={close} />}
          </Settings>
        )}
      </Loaded>
    </Section>
  );
}
