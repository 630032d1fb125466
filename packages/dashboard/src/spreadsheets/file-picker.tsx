import { fileTooLarge, importLimits, inMegabytes } from '@ambit/server/spreadsheets';
import { FileSpreadsheet } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button, cx, EmptyState, toast } from '../ui/index.ts';

interface PickerProps {
  onPick: (file: File) => void;
}

async function take(file: File | undefined, { onPick }: PickerProps): Promise<void> {
  if (!file) return;
  if (file.size > importLimits.fileBytes) return toast(fileTooLarge, 'danger');
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (bytes) onPick(new File([bytes], file.name));
  else toast(`${file.name} cannot be read.`, 'danger');
}

export function FileButton({
  primary,
  children,
  ...picker
}: PickerProps & { primary?: boolean; children: ReactNode }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={input}
        hidden
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.json"
        onChange={async ({ target }) => {
          await take(target.files?.[0], picker);
          // Otherwise the same file could not be chosen again once it has been mended.
          target.value = '';
        }}
      />
      <Button
        variant={primary ? 'primary' : 'secondary'}
        size={primary ? 'medium' : 'small'}
        onClick={() => input.current?.click()}
      >
        {children}
      </Button>
    </>
  );
}

export function DropZone(picker: PickerProps): ReactNode {
  const [over, setOver] = useState(false);
  return (
    <section
      aria-label="File"
      className={cx(
        'rounded-xl border border-dashed',
        over ? 'border-accent bg-accent-soft' : 'border-line-strong',
      )}
      onDragLeave={() => setOver(false)}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        void take(event.dataTransfer.files[0], picker);
      }}
    >
      <EmptyState
        title="Drop a spreadsheet here"
        icon={FileSpreadsheet}
        action={
          <FileButton primary {...picker}>
            Choose a file
          </FileButton>
        }
      >
        CSV, XLSX or JSON, up to {inMegabytes(importLimits.fileBytes)} and{' '}
        {importLimits.rows.toLocaleString()} rows. You will see a preview before anything changes.
      </EmptyState>
    </section>
  );
}
