import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { useSubmission, validValues, WriteForm } from '../../forms/index.ts';
import { Field, type Option, toast } from '../../ui/index.ts';
import type { Target } from '../answers.ts';
import { parseSubject } from '../paths.ts';
import { SubjectCombobox } from '../subject-combobox.tsx';
import { EndField, momentOf, noEnd, ownEndHint } from './end-field.tsx';
import { useRoleField } from './role-field.tsx';

interface GrantFormProps {
  target: Target;
  onClose: () => void;
  /** Fields that come first, such as one that chooses the target. */
  children?: ReactNode;
}

const fields = ['to', 'permission', 'until'].map((name) => ({ name }));

export function GrantForm({ target, onClose, children }: GrantFormProps): ReactNode {
  const { client } = trpc.useUtils();
  const { offer, field } = useRoleField(target);
  const [who, setWho] = useState<Option[]>([]);
  const [chosenEnd, setEnd] = useState(noEnd);
  const end = offer?.needsEnd && chosenEnd.choice === 'never' ? { ...chosenEnd, choice: 'set' } : chosenEnd;

  const submission = useSubmission(
    async (reason) => {
      const to = parseSubject(String(who[0]?.id));
      const until = momentOf(end);
      if (to && offer && reason && until !== undefined)
        return client.permissions.grant.mutate({ ...target, to, permission: offer.name, until, reason });
      const errors = {
        ...(!to && { to: 'Choose a person or a group.' }),
        ...(!offer && { permission: 'Choose a role.' }),
        ...(until === undefined && { until: 'Give a day and a time.' }),
        ...(!reason && { reason: 'Give a reason; it goes on the record.' }),
      };
      return validValues({ values: {}, errors });
    },
    ({ changed }) => {
      toast(changed ? `Granted to ${who[0]?.label}` : 'They have this grant already');
      onClose();
    },
  );
  const { errors } = submission;

  return (
    <WriteForm
      submission={submission}
      submitLabel="Grant"
      fields={fields}
      withReason="required"
      onCancel={onClose}
    >
      {children}
      <Field label="Who" required error={errors.to}>
        <SubjectCombobox label="Who" target={target} value={who} onChange={setWho} />
      </Field>
      {field(errors.permission)}
      <EndField
        value={end}
        onChange={setEnd}
        required={offer?.needsEnd ?? false}
        hint={offer?.needsEnd && ownEndHint}
        error={errors.until}
      />
    </WriteForm>
  );
}
