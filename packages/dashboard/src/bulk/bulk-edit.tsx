import { type ReactNode, useState } from 'react';
import superjson from 'superjson';
import { useResourceClient } from '../api/index.ts';
import { FormFields, useDrafts, useSubmission, WriteForm } from '../forms/index.ts';
import { countOf } from '../resources/index.ts';
import { Dialog, Field, inSentence, Select, toast, useDebounced } from '../ui/index.ts';
import { type BulkProps, rehearsal, TrialSummary, useTrial } from './trial.tsx';

export function BulkEdit({ resource, rows, onClose, onDone }: BulkProps): ReactNode {
  const client = useResourceClient();
  const ids = rows.map(({ id }) => id);
  const editable = resource.fields.filter(
    ({ name, key }) => !key && rows.some(({ writable }) => writable.includes(name)),
  );
  const [chosen, setChosen] = useState('');
  // The rows may differ in what a dependent choice depends on, so that is set with it.
  const parents = editable.find(({ name }) => name === chosen)?.dependsOn ?? [];
  const fields = editable.filter(({ name }) => name === chosen || parents.includes(name));
  const form = useDrafts(fields, {});
  const { values, errors } = form.read(fields);

  const ready = fields.length > 0 && Object.keys(errors).length === 0;
  const key = superjson.stringify([resource.name, ids, values]);
  const settled = useDebounced(key) === key;
  const trial = useTrial(
    key,
    () => client.write(resource.name, 'updateMany', { ids, values, ...rehearsal }),
    ready && settled,
  );
  const submission = useSubmission(
    (reason) => client.write(resource.name, 'updateMany', { ids: trial.allowed, values, reason }),
    ({ done }) => {
      toast(`Changed ${countOf(done.length, resource)}`);
      onDone();
    },
  );
  const typedErrors = Object.fromEntries(
    Object.entries(errors).filter(([name]) => form.drafts[name]?.length),
  );
  const clearing = ready && fields.some(({ name, kind }) => kind !== 'boolean' && !form.drafts[name]?.length);

  return (
    <Dialog title={`Edit ${countOf(rows.length, resource)}`} onClose={onClose}>
      <WriteForm
        withReason={resource.can.history && ready}
        submission={submission}
        submitLabel={trial.refusal ? 'Change' : `Change ${countOf(trial.allowed.length, resource)}`}
        refusal={ready ? trial.refusal : 'Choose a field and its new value first.'}
        fields={fields}
        onCancel={onClose}
      >
        <Field label="Field to change">
          <Select value={chosen} onChange={(event) => setChosen(event.target.value)}>
            {chosen === '' && <option value="">Choose…</option>}
            {editable.map(({ name, title }) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </Select>
        </Field>
        <FormFields
          fieldsOf={resource.name}
          form={form}
          errors={{ ...typedErrors, ...submission.errors }}
          owner={{ resource: resource.name }}
        />
        {clearing && (
          <p className="-mt-2 text-xs text-muted">
            Left empty, it is cleared on each {inSentence(resource.title)}.
          </p>
        )}
        {ready && <TrialSummary trial={trial} rows={rows} />}
      </WriteForm>
    </Dialog>
  );
}
