import type { ActionDescription } from '@ambit/permissions';
import { Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formFields } from '../forms/index.ts';
import { editPath } from '../resources/index.ts';
import type { RowProps } from '../slots/index.ts';
import { Button, LinkButton } from '../ui/index.ts';
import { ActionDialog } from './action-dialog.tsx';
import { DeleteDialog } from './delete-dialog.tsx';

interface WriteButtonsProps extends RowProps {
  blocked: Record<string, string>;
  /** For a page that has no others to go to. By default, these lead to the form's page and to the list. */
  onEdit?: () => void;
  onDeleted?: () => void;
}

/** What this person may not do is absent. What a business rule or a deny with a message stops is disabled, with its words. */
export function WriteButtons({ blocked, onEdit, onDeleted, ...props }: WriteButtonsProps): ReactNode {
  const { resource, row } = props;
  const [open, setOpen] = useState<ActionDescription | 'delete'>();
  const isBlocked = (name: string): boolean => Object.hasOwn(blocked, name);
  const actions = resource.actions.filter(
    ({ name, permission }) => row.can.includes(permission) || isBlocked(name),
  );
  const editable = row.can.includes('update') ? formFields(resource, row).length > 0 : isBlocked('update');
  const deletable = row.can.includes('delete') || isBlocked('delete');
  const close = (): void => setOpen(undefined);

  return (
    <>
      {actions.map((action) => (
        <Button key={action.name} size="small" refusal={blocked[action.name]} onClick={() => setOpen(action)}>
          {action.title}
        </Button>
      ))}
      {resource.can.delete && deletable && (
        <Button size="small" refusal={blocked.delete} onClick={() => setOpen('delete')}>
          <Trash2 /> Delete
        </Button>
      )}
      {resource.can.update &&
        editable &&
        (blocked.update || onEdit ? (
          <Button variant="primary" size="small" refusal={blocked.update} onClick={onEdit}>
            <Pencil /> Edit
          </Button>
        ) : (
          <LinkButton variant="primary" size="small" href={editPath(resource.name, row.id)}>
            <Pencil /> Edit
          </LinkButton>
        ))}
      {open === 'delete' ? (
        <DeleteDialog {...props} onClose={close} onDeleted={onDeleted} />
      ) : (
        open && <ActionDialog {...props} action={open} onClose={close} />
      )}
    </>
  );
}
