import type { ReactNode } from 'react';
import { useResourceClient } from '../api/index.ts';
import { useSubmission, WriteForm } from '../forms/index.ts';
import { countOf } from '../resources/index.ts';
import { Dialog, toast } from '../ui/index.ts';
import { type BulkProps, rehearsal, TrialSummary, useTrial } from './trial.tsx';

export function BulkDelete({ resource, rows, onClose, onDone }: BulkProps): ReactNode {
  const client = useResourceClient();
  const ids = rows.map(({ id }) => id);
  const trial = useTrial([resource.name, 'delete', ids], () =>
    client.write(resource.name, 'deleteMany', { ids, ...rehearsal }),
  );
  const submission = useSubmission(
    (reason) => client.write(resource.name, 'deleteMany', { ids: trial.allowed, reason }),
    ({ done }) => {
      toast(`Deleted ${countOf(done.length, resource)}`);
      onDone();
    },
  );
  return (
    <Dialog
      title={`Delete ${countOf(rows.length, resource)}?`}
      description="Whatever belongs to them is deleted too. This cannot be undone."
      onClose={onClose}
    >
      <WriteForm
        danger
        submission={submission}
        submitLabel={trial.refusal ? 'Delete' : `Delete ${countOf(trial.allowed.length, resource)}`}
        refusal={trial.refusal}
        onCancel={onClose}
      >
        <TrialSummary trial={trial} rows={rows} />
      </WriteForm>
    </Dialog>
  );
}
