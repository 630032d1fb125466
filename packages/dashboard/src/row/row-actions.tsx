import type { ActionDescription, LinkDescription } from '@ambit/permissions';
import { useMutation } from '@tanstack/react-query';
import { Pencil, Star, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useResourceClient } from '../api/index.ts';
import { formFields } from '../forms/index.ts';
import { editPath } from '../resources/index.ts';
import { useViewer } from '../session/index.ts';
import { type RowProps, useExtensions } from '../slots/index.ts';
import { Button, Each, LinkButton, toast } from '../ui/index.ts';
import { ActionDialog } from './action-dialog.tsx';
import { DeleteDialog } from './delete-dialog.tsx';

/** What this person may not do is absent. What a business rule stops is disabled, with the rule's words. */
export function RowActions({ blocked, ...props }: RowProps & { blocked: Record<string, string> }): ReactNode {
  const { resource, row } = props;
  const [open, setOpen] = useState<ActionDescription | 'delete'>();
  const actions = resource.actions.filter(({ permission }) => row.can.includes(permission));
  const editable = resource.can.update && row.can.includes('update') && formFields(resource, row).length > 0;
  const deletable = resource.can.delete && row.can.includes('delete');
  const { rowTools } = useExtensions();
  const close = (): void => setOpen(undefined);

  return (
    <>
      {resource.links.map(
        (link) =>
          link.own && row.writable.includes(link.name) && <OwnLink key={link.name} {...props} link={link} />,
      )}
      <Each of={rowTools} props={props} />
      {actions.map((action) => (
        <Button key={action.name} size="small" refusal={blocked[action.name]} onClick={() => setOpen(action)}>
          {action.title}
        </Button>
      ))}
      {deletable && (
        <Button size="small" refusal={blocked.delete} onClick={() => setOpen('delete')}>
          <Trash2 /> Delete
        </Button>
      )}
      {editable &&
        (blocked.update ? (
          <Button variant="primary" size="small" refusal={blocked.update}>
            <Pencil /> Edit
          </Button>
        ) : (
          <LinkButton variant="primary" size="small" href={editPath(resource.name, row.id)}>
            <Pencil /> Edit
          </LinkButton>
        ))}
      {open === 'delete' ? (
        <DeleteDialog {...props} onClose={close} />
      ) : (
        open && <ActionDialog {...props} action={open} onClose={close} />
      )}
    </>
  );
}

/** A link between the row and the person looking at it, such as a favourite. */
function OwnLink({ resource, row, link }: RowProps & { link: LinkDescription }): ReactNode {
  const client = useResourceClient();
  const { me } = useViewer();
  const linked = Boolean(row.links[link.name]?.rows.length);
  const toggle = useMutation({
    mutationFn: () =>
      client.write(resource.name, 'link', {
        id: row.id,
        values: { [link.name]: linked || !me ? [] : [me.id] },
      }),
    onError: (error) => toast(error.message, 'danger'),
  });
  return (
    <Button
      variant="ghost"
      size="small"
      aria-pressed={linked}
      onClick={() => toggle.isPending || toggle.mutate()}
    >
      <Star className={linked ? 'fill-current text-accent-ink' : undefined} /> {link.title}
    </Button>
  );
}
