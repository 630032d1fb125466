import { type ReactNode, useState } from 'react';
import { trpc } from '../api/index.ts';
import { useSubmission, validValues, WriteForm } from '../forms/index.ts';
import { RowCombobox, visitor } from '../permissions/index.ts';
import { enterViewAs } from '../session/index.ts';
import { Field, type Option } from '../ui/index.ts';

export const aboutViewAs =
  'See the whole dashboard as someone else does, in this tab, for up to an hour. You can change nothing, you see no more than you may yourself, and the session is recorded.';

interface ViewAsFormProps {
  /** The resource of the users. */
  people: string;
  person?: Option;
  onCancel?: () => void;
}

export function ViewAsForm({ people, person, onCancel }: ViewAsFormProps): ReactNode {
  const { client } = trpc.useUtils();
  const [[chosen], setChosen] = useState<Option[]>(person ? [person] : []);
  const submission = useSubmission(
    async (reason) => {
      validValues({ values: {}, errors: chosen ? {} : { userId: 'Choose whom to view as.' } });
      const { id } = await client.viewAs.start.mutate({
        userId: !chosen || chosen.id === visitor.id ? null : chosen.id,
        reason,
      });
      enterViewAs(id);
    },
    () => undefined,
  );
  return (
    <WriteForm
      submission={submission}
      submitLabel="Start viewing"
      fields={person ? [] : [{ name: 'userId' }]}
      withReason
      onCancel={onCancel}
    >
      {!person && (
        <Field label="Person" required error={submission.errors.userId}>
          <RowCombobox
            label="Person"
            resource={people}
            first={[visitor]}
            offers={(row) => row.can.includes('viewAs')}
            value={chosen ? [chosen] : []}
            onChange={setChosen}
          />
        </Field>
      )}
    </WriteForm>
  );
}
