import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Outputs, trpc } from '../../api/index.ts';
import {
  Badge,
  Button,
  Dialog,
  DialogFooter,
  formatTime,
  Loaded,
  Section,
  Setting,
  Settings,
  toasts,
} from '../../ui/index.ts';
import { NewTokenDialog } from './new-token-dialog.tsx';

type Token = Outputs['account']['tokens']['list'][number];

export function Tokens(): ReactNode {
  const tokens = trpc.account.tokens.list.useQuery();
  const [creating, setCreating] = useState(false);
  const [doomed, setDoomed] = useState<Token>();
  const create = (
    <Button onClick={() => setCreating(true)}>
      <Plus /> New token
    </Button>
  );

  return (
    <Section title="API tokens" description="A program with one of these acts as you." actions={create}>
      <Loaded query={tokens}>
        {(rows) => (
          <Settings label="API tokens">
            {rows.length === 0 && <li className="px-3 py-4 text-center text-muted">You have no tokens.</li>}
            {rows.map((token) => (
              <Setting key={token.id} title={token.name} note={`…${token.ending} · ${expiry(token)}`}>
                {token.readOnly && <Badge>Read-only</Badge>}
                <Button aria-label={`Revoke ${token.name}`} onClick={() => setDoomed(token)}>
                  Revoke
                </Button>
              </Setting>
            ))}
          </Settings>
        )}
      </Loaded>
      {creating && <NewTokenDialog onClose={() => setCreating(false)} />}
      {doomed && <RevokeDialog token={doomed} onClose={() => setDoomed(undefined)} />}
    </Section>
  );
}

function expiry({ expiresAt }: Token): string {
  if (!expiresAt) return 'Never expires';
  return `${expiresAt < new Date() ? 'Expired' : 'Expires'} ${formatTime(expiresAt)}`;
}

function RevokeDialog({ token, onClose }: { token: Token; onClose: () => void }): ReactNode {
  const revoke = trpc.account.tokens.revoke.useMutation({ ...toasts('Token revoked'), onSettled: onClose });
  return (
    <Dialog
      title={`Revoke ${token.name}?`}
      description="Programs that use it stop working at once."
      onClose={onClose}
    >
      <DialogFooter>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="danger" pending={revoke.isPending} onClick={() => revoke.mutate({ id: token.id })}>
          Revoke token
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
