'use client';

import type { ReactNode } from 'react';
import { trpc } from '../../api/trpc.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Section } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { formatTime } from '../../ui/time.tsx';
import { browserName } from './browser-name.ts';
import { Setting, Settings } from './setting.tsx';
import { toasts } from './toasts.ts';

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
