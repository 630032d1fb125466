import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { Badge, Button, formatTime, Loaded, Section, Setting, Settings, toasts } from '../../ui/index.ts';
import { browserName } from './browser-name.ts';

const methods = { password: 'By password', sso: 'By single sign-on', demo: 'As a demo account' };

export function SignIns(): ReactNode {
  const signIns = trpc.account.signIns.list.useQuery();
  const revoke = trpc.account.signIns.revoke.useMutation(toasts('Sign-in ended'));
  const revokeOthers = trpc.account.signIns.revokeOthers.useMutation(toasts('Other sign-ins ended'));
  const endOthers = signIns.data && signIns.data.length > 2 && (
    <Button pending={revokeOthers.isPending} onClick={() => revokeOthers.mutate()}>
      End all others
    </Button>
  );

  return (
    <Section title="Sign-ins" description="The browsers in which you are signed in." actions={endOthers}>
      <Loaded query={signIns}>
        {(rows) => (
          <Settings label="Sign-ins">
            {rows.map(({ id, current, userAgent, method, address, createdAt }) => (
              <Setting
                key={id}
                title={browserName(userAgent)}
                note={[methods[method], address, formatTime(createdAt)].filter(Boolean).join(' · ')}
              >
                {current ? (
                  <Badge tone="success">This browser</Badge>
                ) : (
                  <Button onClick={() => revoke.mutate({ id })}>End sign-in</Button>
                )}
              </Setting>
            ))}
          </Settings>
        )}
      </Loaded>
    </Section>
  );
}
