import type { ReactNode } from 'react';
import { type OutputOf, useResourceClient, useResourceQuery } from '../api/index.ts';
import { useSubmission, WriteForm } from '../forms/index.ts';
import { backPath, countOf, labelOf } from '../resources/index.ts';
import { navigate } from '../routing/index.ts';
import { useViewer } from '../session/index.ts';
import type { RowProps } from '../slots/index.ts';
import { Dialog, humanize, inSentence, Loaded, Notice, toast } from '../ui/index.ts';

interface DeleteDialogProps extends RowProps {
  onClose: () => void;
  /** In place of going back to the list. */
  onDeleted?: () => void;
}

export function DeleteDialog({ resource, row, onClose, onDeleted }: DeleteDialogProps): ReactNode {
  const client = useResourceClient();
  const preview = useResourceQuery(resource.name, 'deletePreview', { id: row.id }, { gcTime: 0 });
  const submission = useSubmission(
    (reason) => client.write(resource.name, 'delete', { id: row.id, reason }),
    () => {
      toast(`${resource.title} deleted`);
      if (onDeleted) onDeleted();
      else navigate(backPath(resource), 'replace');
    },
    { leavesPage: true },
  );
  const refusal = preview.data ? preview.data.refusal?.message : 'The preview has not loaded yet.';
  return (
    <Dialog title={`Delete this ${inSentence(resource.title)}?`} description={labelOf(row)} onClose={onClose}>
      <WriteForm danger submission={submission} submitLabel="Delete" refusal={refusal} onCancel={onClose}>
        <Loaded query={preview}>{(data) => <Preview {...data} />}</Loaded>
      </WriteForm>
    </Dialog>
  );
}

function Preview({ takes, refusal }: OutputOf<'deletePreview'>): ReactNode {
  const { resources } = useViewer();
  if (refusal) return <Notice tone="warning">{refusal.message}</Notice>;
  if (takes.length === 0) return <p>This cannot be undone.</p>;
  return (
    <div>
      <p>This cannot be undone, and it also deletes:</p>
      <ul className="mt-2 list-disc pl-5 font-medium">
        {takes.map(({ resource, count }) => {
          const described = resources.find(({ name }) => name === resource);
          return (
            <li key={resource}>
              {described ? countOf(count, described) : `${humanize(resource)}: ${count}`}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
