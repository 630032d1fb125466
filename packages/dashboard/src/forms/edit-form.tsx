import type { Row } from '@ambit/permissions';
import { type ReactNode, useState } from 'react';
import { failureOf, type OutputOf, useResourceClient } from '../api/index.ts';
import { useViewer } from '../session/index.ts';
import type { RowProps } from '../slots/index.ts';
import { confirmLeaving, UnsavedChanges } from '../ui/index.ts';
import { ConflictSummary, conflictNotes } from './conflict.tsx';
import { FormFields } from './form-fields.tsx';
import { formFields, linkChanges, rowDrafts } from './row-drafts.ts';
import { useDrafts } from './use-drafts.ts';
import { useSubmission, validValues } from './use-submission.ts';
import { WriteForm } from './write-form.tsx';

interface EditFormProps extends RowProps {
  onDone: (saved: OutputOf<'update'>) => void;
  onCancel: () => void;
}

export function EditForm({ resource, row, onDone, onCancel }: EditFormProps): ReactNode {
  const client = useResourceClient();
  const { me } = useViewer();
  const [opened] = useState(row);
  // The row that a save is measured against. It moves on only when the person is shown a conflict.
  const [base, setBase] = useState<Row>(row);
  const fields = formFields(resource, opened);
  const form = useDrafts(fields, rowDrafts(fields, base));

  async function save(reason: string | undefined): Promise<OutputOf<'update'>> {
    const values = validValues(form.read());
    for (const { name } of resource.links)
      if (name in values) values[name] = linkChanges(name, form.drafts, opened);
    try {
      return await client.write(resource.name, 'update', {
        id: base.id,
        version: base.version,
        values,
        reason,
      });
    } catch (error) {
      if (failureOf(error).code !== 'CONFLICT') throw error;
      const latest = await client.read(resource.name, 'get', { id: base.id });
      if (latest.version === base.version) throw error;
      setBase(latest);
      throw new Error('Nothing was saved yet. Look over the other changes, then save again.');
    }
  }

  const submission = useSubmission(save, onDone);
  const conflict = { resource, opened, latest: base, form };
  return (
    <>
      <WriteForm
        onPage
        withReason={resource.can.history && me !== null}
        submission={submission}
        submitLabel="Save changes"
        refusal={form.changed.length === 0 ? 'Nothing has been changed yet.' : undefined}
        fields={fields}
        onCancel={() => confirmLeaving(onCancel)}
      >
        {base !== opened && <ConflictSummary key={base.version} {...conflict} />}
        <FormFields
          fieldsOf={resource.name}
          form={form}
          errors={submission.errors}
          owner={{ resource: resource.name, id: base.id }}
          wide={resource.labelFields}
          notes={conflictNotes(conflict)}
        />
      </WriteForm>
      {form.changed.length > 0 && !submission.done && <UnsavedChanges />}
    </>
  );
}
