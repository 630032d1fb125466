import type { ResourceDescription, Row } from '@ambit/permissions';
import { Pencil, Trash2, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, inSentence } from '../ui/index.ts';
import { BulkDelete } from './bulk-delete.tsx';
import { BulkEdit } from './bulk-edit.tsx';
import type { Selection } from './use-selection.ts';

const dialogs = { update: BulkEdit, delete: BulkDelete };

export function BulkBar({
  resource,
  selection,
}: {
  resource: ResourceDescription;
  selection: Selection;
}): ReactNode {
  // The dialog keeps the rows that it was opened with, whatever the list does behind it.
  const [job, setJob] = useState<{ action: keyof typeof dialogs; rows: Row[] }>();
  const { rows } = selection;
  const refusal = (action: string, verb: string): string | undefined =>
    rows.some(({ can }) => can.includes(action)) ? undefined : `You may not ${verb} any of these.`;
  const close = (): void => setJob(undefined);
  const finish = (): void => {
    close();
    selection.clear();
  };
  const JobDialog = job && dialogs[job.action];

  return (
    <>
      {rows.length > 0 && (
        <section
          aria-label={`Selected ${inSentence(resource.pluralTitle)}`}
          className="flex h-12 shrink-0 items-center gap-2 border-t bg-subtle px-gutter"
        >
          <span role="status" className="mr-2 font-medium tabular-nums">
            {rows.length} selected
          </span>
          {resource.can.update && (
            <Button
              size="small"
              refusal={refusal('update', 'edit')}
              onClick={() => setJob({ action: 'update', rows })}
            >
              <Pencil /> Edit
            </Button>
          )}
          {resource.can.delete && (
            <Button
              size="small"
              refusal={refusal('delete', 'delete')}
              onClick={() => setJob({ action: 'delete', rows })}
            >
              <Trash2 /> Delete
            </Button>
          )}
          <Button variant="ghost" size="icon" aria-label="Clear the selection" onClick={selection.clear}>
            <X />
          </Button>
        </section>
      )}
      {JobDialog && <JobDialog resource={resource} rows={job.rows} onClose={close} onDone={finish} />}
    </>
  );
}
