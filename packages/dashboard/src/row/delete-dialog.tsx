'use client';

import type { ReactNode } from 'react';
import { useResourceClient, useResourceQuery } from '../api/resource-calls.ts';
import type { OutputOf } from '../api/resource-types.ts';
import { useViewer } from '../api/viewer.ts';
import { useSubmission } from '../forms/use-submission.ts';
import { WriteForm } from '../forms/write-form.tsx';
import { backPath, countOf, labelOf } from '../resources/titles.ts';
import { navigate } from '../routing/history.ts';
import type { RowProps } from '../slots/extensions.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { Loaded } from '../ui/states.tsx';
import { toast } from '../ui/toast.tsx';
import { humanize, inSentence } from '../ui/words.ts';

export function DeleteDialog({ resource, row, onClose }: RowProps & { onClose: () => void }): ReactNode {
  const client = useResourceClient();
  const preview = useResourceQuery(resource.name, 'deletePreview', { id: row.id }, { gcTime: 0 });
  const submission = useSubmission(
    (reason) => client.write(resource.name, 'delete', { id: row.id, reason }),
    () => {
      toast(`${resource.title} deleted`);
      navigate(backPath(resource), 'replace');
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
