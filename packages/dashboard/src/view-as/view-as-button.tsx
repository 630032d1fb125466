'use client';

import { Eye } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useViewer } from '../api/viewer.ts';
import { useType } from '../permissions/use-types.ts';
import { labelOf } from '../resources/titles.ts';
import type { RowProps } from '../slots/extensions.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { aboutViewing, ViewAsForm } from './view-as-form.tsx';

export function ViewAsButton({ resource, row }: RowProps): ReactNode {
  const [open, setOpen] = useState(false);
  const { me } = useViewer();
  const isPerson = useType(resource.name)?.kind === 'people';
  if (!isPerson || !row.can.includes('viewAs') || row.id === me?.id) return null;
  const close = (): void => setOpen(false);
  return (
    <>
      <Button size="small" onClick={() => setOpen(true)}>
        <Eye /> View as
      </Button>
      {open && (
        <Dialog title={`View as ${labelOf(row)}`} description={aboutViewing} onClose={close}>
          <ViewAsForm people={resource.name} person={row} onCancel={close} />
        </Dialog>
      )}
    </>
  );
}
