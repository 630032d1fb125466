import type { Row } from '@ambit/permissions';
import { UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { labelOf } from '../../resources/index.ts';
import { useViewer, type Viewer } from '../../session/index.ts';
import type { RowProps } from '../../slots/index.ts';
import { Button, Dialog, inSentence } from '../../ui/index.ts';
import { useType } from '../use-types.ts';
import { GrantForm } from './grant-form.tsx';

/** A type that declares no `share` leaves it to superusers. */
export function mayShare(row: Row, me: Viewer['me']): boolean {
  return row.can.includes('share') || (me?.superuser === true && !me.readOnly);
}

export function ShareButton({ resource, row, label = 'Share' }: RowProps & { label?: string }): ReactNode {
  const [open, setOpen] = useState(false);
  const { me } = useViewer();
  const type = useType(resource.name);
  if (!mayShare(row, me) || !type?.takesGrants) return null;
  const close = (): void => setOpen(false);
  return (
    <>
      <Button size="small" onClick={() => setOpen(true)}>
        <UserPlus /> {label}
      </Button>
      {open && (
        <Dialog title={`Share this ${inSentence(resource.title)}`} description={labelOf(row)} onClose={close}>
          <GrantForm target={{ type: resource.name, id: row.id }} onClose={close} />
        </Dialog>
      )}
    </>
  );
}
