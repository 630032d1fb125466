import type { LinkedRow } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { useResourceClient } from '../api/index.ts';
import {
  FormFields,
  linkField,
  toDraft,
  useDrafts,
  useSubmission,
  validValues,
  WriteForm,
} from '../forms/index.ts';
import { labelOf } from '../resources/index.ts';
import { Dialog, inSentence } from '../ui/index.ts';
import { exactValue } from '../values/index.ts';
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
    toDraft(field, target ? exactValue(target, field.name) : field.default),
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
