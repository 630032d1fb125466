import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { peopleIn, useTypes } from '../../permissions/index.ts';
import type { RowTab } from '../../slots/index.ts';
import {
  Badge,
  Button,
  Dialog,
  DialogFooter,
  Loaded,
  Section,
  Setting,
  Settings,
  toasts,
} from '../../ui/index.ts';
import { NewTokenDialog, type TokenOwner } from './new-token-dialog.tsx';
import { type Token, tokenWords } from './token-words.ts';

/** On a project's own users table, no field need say who is a service account. There the tab's answer does. */
export const tokensTab: RowTab = {
  id: 'api-tokens',
  label: 'Tokens',
  shown: ({ resource, row, types }) =>
    resource.name === peopleIn(types)?.name &&
    row.can.includes('manageTokens') &&
    row.values.service !== false,
  Panel: ({ row }) => <Tokens serviceAccount={row.id} />,
};

export function Tokens({ serviceAccount }: TokenOwner): ReactNode {
  const tokens = trpc.account.tokens.list.useQuery({ serviceAccount });
  const types = useTypes().data ?? [];
  const isOwn = serviceAccount === undefined;
  const [creating, setCreating] = useState(false);
  const [doomed, setDoomed] = useState<Token>();
  const create = (
    <Button onClick={() => setCreating(true)}>
      <Plus /> New token
    </Button>
  );

  return (
    <Section
      title="API tokens"
      description={`A program with one of these acts as ${isOwn ? 'you' : 'this account'}.`}
      actions={!tokens.error && create}
    >
      <Loaded query={tokens}>
        {(rows) => (
          <Settings label="API tokens">
            {rows.length === 0 && (
              <li className="px-3 py-4 text-center text-muted">{isOwn ? 'You have' : 'It has'} no tokens.</li>
            )}
            {rows.map((token) => (
              <Setting key={token.id} title={token.name} note={tokenWords(token, types)}>
                {token.scope?.outdated && <Badge tone="warning">No longer works</Badge>}
                {token.readOnly && <Badge>Read-only</Badge>}
                <Button aria-label={`Revoke ${token.name}`} onClick={() => setDoomed(token)}>
                  Revoke
                </Button>
              </Setting>
            ))}
          </Settings>
        )}
      </Loaded>
      {creating && <NewTokenDialog serviceAccount={serviceAccount} onClose={() => setCreating(false)} />}
      {doomed && (
        <RevokeDialog serviceAccount={serviceAccount} token={doomed} onClose={() => setDoomed(undefined)} />
      )}
    </Section>
  );
}

function RevokeDialog({
  token,
  serviceAccount,
  onClose,
}: TokenOwner & { token: Token; onClose: () => void }): ReactNode {
  const revoke = trpc.account.tokens.revoke.useMutation({ ...toasts('Token revoked'), onSettled: onClose });
  return (
    <Dialog
      title={`Revoke ${token.name}?`}
      description="Programs that use it stop working at once."
      onClose={onClose}
    >
      <DialogFooter>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          variant="danger"
          pending={revoke.isPending}
          onClick={() => revoke.mutate({ id: token.id, serviceAccount })}
        >
          Revoke token
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
