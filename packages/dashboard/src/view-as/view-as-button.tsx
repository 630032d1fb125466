import { Eye } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useType } from '../permissions/index.ts';
import { labelOf } from '../resources/index.ts';
import { useViewer } from '../session/index.ts';
import type { RowProps } from '../slots/index.ts';
import { Button, Dialog } from '../ui/index.ts';
import { aboutViewAs, ViewAsForm } from './view-as-form.tsx';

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
        <Dialog title={`View as ${labelOf(row)}`} description={aboutViewAs} onClose={close}>
          <ViewAsForm people={resource.name} person={row} onCancel={close} />
        </Dialog>
      )}
    </>
  );
}
