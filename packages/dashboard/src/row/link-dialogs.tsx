'use client';

import type { LinkedRow } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { useResourceClient } from '../api/resource-calls.ts';
import { toDraft } from '../forms/drafts.ts';
import { FormFields } from '../forms/form-fields.tsx';
import { linkField } from '../forms/row-drafts.ts';
import { useDrafts } from '../forms/use-drafts.ts';
import { useSubmission, validValues } from '../forms/use-submission.ts';
import { WriteForm } from '../forms/write-form.tsx';
import { labelOf } from '../resources/titles.ts';
import { Dialog } from '../ui/dialog.tsx';
import { inSentence } from '../ui/words.ts';
import type { LinkProps } from './edit-links.tsx';

type DialogProps = LinkProps & { onClose: () => void };

/** Adds one link with its own columns or, given a target, changes them. */
export function LinkDialog({
  resource,
  row,
  link,
  noun,
  target,
  onClose,
}: DialogProps & { noun: string; target?: LinkedRow }): ReactNode {
  const client = useResourceClient();
  const columns = link.fields.filter((field) => (target ? field.updatable : field.creatable));
  const picker = { ...linkField(link), title: noun, array: false, required: true };
  const fields = target ? columns : [picker, ...columns];
  const initial = columns.map((field) => [
    field.name,
    toDraft(field, target ? target.values[field.name] : field.default),
  ]);
  const form = useDrafts(fields, Object.fromEntries(initial));

  const submission = useSubmission((reason) => {
    const sent = fields.filter((field) => field.required || form.changed.includes(field));
    const { [link.name]: picked, ...values } = validValues(form.read(sent));
    const add = [{ id: target?.id ?? String(picked), values }];
    return client.write(resource.name, 'link', { id: row.id, values: { [link.name]: { add } }, reason });
  }, onClose);

  return (
    <Dialog
      title={target ? labelOf(target) : `Add to ${inSentence(link.title)}`}
      description={labelOf(row)}
      onClose={onClose}
    >
      <WriteForm
        submission={submission}
        submitLabel={target ? 'Save' : 'Add'}
        fields={fields}
        onCancel={onClose}
      >
        <FormFields form={form} errors={submission.errors} owner={{ resource: resource.name, id: row.id }} />
      </WriteForm>
    </Dialog>
  );
}

export function UnlinkDialog({
  resource,
  row,
  link,
  target,
  onClose,
}: DialogProps & { target: LinkedRow }): ReactNode {
  const client = useResourceClient();
  const submission = useSubmission(
    (reason) =>
      client.write(resource.name, 'link', {
        id: row.id,
        values: { [link.name]: { remove: [target.id] } },
        reason,
      }),
    onClose,
  );
  return (
    <Dialog
      title={`Remove ${labelOf(target)}?`}
      description={`From the ${inSentence(link.title)} of ${labelOf(row)}.`}
      onClose={onClose}
    >
      <WriteForm danger submission={submission} submitLabel="Remove" onCancel={onClose} />
    </Dialog>
  );
}
