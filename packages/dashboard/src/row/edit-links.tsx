import type { LinkDescription } from '@ambit/permissions';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useResourceClient } from '../api/index.ts';
import {
  FormFields,
  linkChanges,
  linkField,
  rowDrafts,
  useDrafts,
  useSubmission,
  WriteForm,
} from '../forms/index.ts';
import { labelOf } from '../resources/index.ts';
import type { RowProps } from '../slots/index.ts';
import { Button, Dialog, inSentence } from '../ui/index.ts';

export type LinkProps = RowProps & { link: LinkDescription };

/** Links have their own permission, so they can be changed here by someone who has no Edit button. */
export function EditLinks(props: LinkProps): ReactNode {
  const [open, setOpen] = useState(false);
  const title = `Change ${inSentence(props.link.title)}`;
  return (
    <>
      <Button
        variant="ghost"
        size="icon"
        aria-label={title}
        className="-my-1 size-6 align-middle"
        onClick={() => setOpen(true)}
      >
        <Pencil className="size-3.5!" />
      </Button>
      {open && (
        <Dialog title={title} description={labelOf(props.row)} onClose={() => setOpen(false)}>
          <LinksForm {...props} onClose={() => setOpen(false)} />
        </Dialog>
      )}
    </>
  );
}

function LinksForm({ resource, row, link, onClose }: LinkProps & { onClose: () => void }): ReactNode {
  const client = useResourceClient();
  const [opened] = useState(row);
  const fields = [linkField(link)];
  const form = useDrafts(fields, rowDrafts(fields, opened));
  const submission = useSubmission(
    (reason) =>
      client.write(resource.name, 'link', {
        id: row.id,
        values: { [link.name]: linkChanges(link.name, form.drafts, opened) },
        reason,
      }),
    onClose,
  );
  return (
    <WriteForm submission={submission} submitLabel="Save" fields={fields} onCancel={onClose}>
      <FormFields form={form} errors={submission.errors} owner={{ resource: resource.name, id: row.id }} />
    </WriteForm>
  );
}
