import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { copy } from './copy.ts';
import { DialogFooter } from './dialog.tsx';
import { Field } from './field.tsx';
import { Input } from './input.tsx';

interface SecretProps {
  label: string;
  value: string;
  onClose: () => void;
}

/** The rest of a dialog that shows a new token or link, for the only time. */
export function Secret({ label, value, onClose }: SecretProps): ReactNode {
  return (
    <>
      <Field label={label} hint="It is not kept, so it cannot be shown again.">
        <Input
          readOnly
          autoFocus
          value={value}
          className="font-mono text-xs"
          onFocus={({ target }) => target.select()}
        />
      </Field>
      <DialogFooter>
        <Button onClick={() => copy(value, `${label} copied`)}>Copy</Button>
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </DialogFooter>
    </>
  );
}
