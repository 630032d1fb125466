'use client';

import type { ActionDescription } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { useResourceClient } from '../api/resource-calls.ts';
import { FormFields } from '../forms/form-fields.tsx';
import { useSchemaForm } from '../forms/use-schema-form.ts';
import { useSubmission } from '../forms/use-submission.ts';
import { WriteForm } from '../forms/write-form.tsx';
import { labelOf } from '../resources/titles.ts';
import type { RowProps } from '../slots/extensions.ts';
import { Dialog } from '../ui/dialog.tsx';
import { toast } from '../ui/toast.tsx';

export function ActionDialog({
  resource,
  row,
  action,
  onClose,
}: RowProps & { action: ActionDescription; onClose: () => void }): ReactNode {
  const client = useResourceClient();
  const form = useSchemaForm(action.input);
  const submission = useSubmission(
    (reason) => client.act(resource.name, action.name, { id: row.id, input: form.input(), reason }),
    () => {
      toast(`${action.title}: done`);
      onClose();
    },
  );
  return (
    <Dialog title={action.title} description={labelOf(row)} onClose={onClose}>
      <WriteForm submission={submission} submitLabel={action.title} fields={form.fields} onCancel={onClose}>
        <FormFields form={form} errors={submission.errors} />
      </WriteForm>
    </Dialog>
  );
}
