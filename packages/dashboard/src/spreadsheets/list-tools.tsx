'use client';

import { Download, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useViewer } from '../api/viewer.ts';
import { listPath } from '../resources/paths.ts';
import type { ListToolProps } from '../slots/extensions.ts';
import { Button, LinkButton } from '../ui/button.tsx';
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
