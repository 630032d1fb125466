import { Download, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { listPath } from '../resources/index.ts';
import { useViewer } from '../session/index.ts';
import type { ListToolProps } from '../slots/index.ts';
import { Button, LinkButton } from '../ui/index.ts';
import { ExportDialog } from './export-dialog.tsx';

export function ImportButton({ resource }: ListToolProps): ReactNode {
  const { me } = useViewer();
  if (!me || !(resource.can.create || resource.can.update)) return null;
  return (
    <LinkButton variant="ghost" size="small" aria-label="Import" href={`${listPath(resource.name)}/import`}>
      <Upload /> <span className="max-sm:hidden">Import</span>
    </LinkButton>
  );
}

export function ExportButton(props: ListToolProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="ghost" size="small" aria-label="Export" onClick={() => setOpen(true)}>
        <Download /> <span className="max-sm:hidden">Export</span>
      </Button>
      {open && <ExportDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
