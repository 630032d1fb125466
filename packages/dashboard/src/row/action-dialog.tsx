import type { ActionDescription } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { useResourceClient } from '../api/index.ts';
import { FormFields, useSchemaForm, useSubmission, WriteForm } from '../forms/index.ts';
import { labelOf } from '../resources/index.ts';
import type { RowProps } from '../slots/index.ts';
import { Dialog, toast } from '../ui/index.ts';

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
