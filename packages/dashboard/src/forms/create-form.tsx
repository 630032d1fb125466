import type { ResourceDescription } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { type OutputOf, useResourceClient } from '../api/index.ts';
import { useViewer } from '../session/index.ts';
import { inSentence, UnsavedChanges } from '../ui/index.ts';
import { type Drafts, defaultDrafts } from './drafts.ts';
import { FormFields } from './form-fields.tsx';
import { formFields } from './row-drafts.ts';
import { useDrafts } from './use-drafts.ts';
import { useSubmission, validValues } from './use-submission.ts';
import { WriteForm } from './write-form.tsx';

interface CreateFormProps {
  resource: ResourceDescription;
  /** Values to start from, such as the parent. */
  preset: Drafts;
  /** A preset field that is sent without being shown. */
  fixed?: string;
  onPage?: boolean;
  onDone: (row: OutputOf<'create'>) => void;
  onCancel?: () => void;
}

export function CreateForm({
  resource,
  preset,
  fixed,
  onPage,
  onDone,
  onCancel,
}: CreateFormProps): ReactNode {
  const client = useResourceClient();
  const { me } = useViewer();
  const fields = formFields(resource);
  // The server stamps these with the person who saves, unless they choose otherwise.
  const stamped = resource.fields.filter(({ stamp, references }) => stamp && references);
  const self = Object.fromEntries(
    stamped.map(({ name }) => [name, me ? [{ id: me.id, label: me.name }] : []]),
  );
  const form = useDrafts(fields, { ...defaultDrafts(fields), ...self, ...preset });

  const submission = useSubmission((reason) => {
    // Whatever was left alone is left out, and gets its default on the server.
    const sent = fields.filter(
      (field) => field.required || field.name in preset || form.changed.includes(field),
    );
    return client.write(resource.name, 'create', { values: validValues(form.read(sent)), reason });
  }, onDone);

  return (
    <>
      <WriteForm
        submission={submission}
        submitLabel={resource.can.view ? `Create ${inSentence(resource.title)}` : 'Send'}
        fields={fields.filter(({ name }) => name !== fixed)}
        onPage={onPage}
        onCancel={onCancel}
      >
        <FormFields
          fieldsOf={resource.name}
          form={form}
          errors={submission.errors}
          owner={{ resource: resource.name }}
          wide={resource.labelFields}
          omit={fixed}
        />
      </WriteForm>
      {form.changed.length > 0 && !submission.done && <UnsavedChanges />}
    </>
  );
}
