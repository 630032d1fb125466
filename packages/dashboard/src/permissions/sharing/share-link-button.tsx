import { Link2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { trpc } from '../../api/index.ts';
import { useSubmission, validValues, WriteForm } from '../../forms/index.ts';
import { pageUrl } from '../../routing/index.ts';
import type { RowProps } from '../../slots/index.ts';
import { Button, Dialog, inSentence, Secret } from '../../ui/index.ts';
import type { Target } from '../answers.ts';
import { useType } from '../use-types.ts';
import { EndField, momentOf, ownEndHint } from './end-field.tsx';
import { useRoleField } from './role-field.tsx';

const fields = ['permission', 'until'].map((name) => ({ name }));
const inAWeek = { choice: String(7 * 24), moment: '' };

/** For someone who may share the row. */
export function ShareLinkButton({ resource, row }: RowProps): ReactNode {
  const [open, setOpen] = useState(false);
  if (!useType(resource.name)?.shareLinks) return null;
  return (
    <>
      <Button size="small" onClick={() => setOpen(true)}>
        <Link2 /> Create a link
      </Button>
      {open && (
        <LinkDialog
          target={{ type: resource.name, id: row.id }}
          noun={inSentence(resource.title)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

function LinkDialog({
  target,
  noun,
  onClose,
}: {
  target: Target;
  noun: string;
  onClose: () => void;
}): ReactNode {
  const { client } = trpc.useUtils();
  const { offer, field } = useRoleField(
    target,
    ({ actions }) => actions.includes('view') && !actions.includes('share'),
  );
  const [end, setEnd] = useState(inAWeek);
  const [secret, setSecret] = useState<string>();

  const submission = useSubmission(
    async (reason) => {
      const until = momentOf(end);
      if (offer && reason && until)
        return (
          await client.permissions.createLink.mutate({ ...target, permission: offer.name, until, reason })
        ).secret;
      const errors = {
        ...(!offer && { permission: 'Choose a role.' }),
        ...(!until && { until: 'Give a day and a time.' }),
        ...(!reason && { reason: 'Give a reason; it goes on the record.' }),
      };
      return void validValues({ values: {}, errors });
    },
    (made) => setSecret(made),
  );

  return (
    <Dialog
      title={secret ? 'Copy the link' : 'Create a link'}
      description={`Anyone who has it opens this ${noun} without an account, and never with more than you hold.`}
      onClose={onClose}
    >
      {secret ? (
        <Secret
          label="Link"
          value={`${location.origin}${pageUrl('/share-link')}#${secret}`}
          onClose={onClose}
        />
      ) : (
        <WriteForm
          submission={submission}
          submitLabel="Create link"
          fields={fields}
          withReason="required"
          onCancel={onClose}
        >
          {field(submission.errors.permission)}
          <EndField
            required
            value={end}
            onChange={setEnd}
            hint={offer?.needsEnd && ownEndHint}
            error={submission.errors.until}
          />
        </WriteForm>
      )}
    </Dialog>
  );
}
