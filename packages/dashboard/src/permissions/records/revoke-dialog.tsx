import type { ReactNode } from 'react';
import { trpc } from '../../api/index.ts';
import { useSubmission, WriteForm } from '../../forms/index.ts';
import { Dialog, toast } from '../../ui/index.ts';
import type { Grant } from '../answers.ts';
import { useTypes } from '../use-types.ts';
import { lowered, subjectWords } from '../words.ts';

interface RevokeDialogProps {
  grant: Grant;
  onClose: () => void;
  onRevoked: () => void;
}

export function RevokeDialog({ grant, onClose, onRevoked }: RevokeDialogProps): ReactNode {
  const { client } = trpc.useUtils();
  const who = subjectWords(grant.to, useTypes().data);
  const isLink = grant.to.kind === 'user' && grant.to.link;
  const { type, id } = grant.on;
  const submission = useSubmission(
    (reason = '') => client.permissions.revoke.mutate({ type, id, grantId: grant.id, reason }),
    () => {
      toast(`The ${isLink ? 'link' : 'grant'} was revoked`);
      onClose();
      onRevoked();
    },
  );
  return (
    <Dialog
      title={`Revoke “${lowered(grant.permission)}”`}
      description={
        isLink
          ? `${who} stops working at once.`
          : `${who} will lose this grant at once, and keep any access that comes another way.`
      }
      onClose={onClose}
    >
      <WriteForm
        submission={submission}
        submitLabel="Revoke"
        danger
        withReason="required"
        onCancel={onClose}
      />
    </Dialog>
  );
}
