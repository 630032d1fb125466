import type { ComponentProps, ReactNode } from 'react';
import { failureOf } from '../api/index.ts';
import { Field, Input, Notice } from '../ui/index.ts';

interface AccountFormProps {
  error: unknown;
  /** Reads a control's text by its name. */
  onSubmit: (text: (name: string) => string, form: HTMLFormElement) => void;
  children: ReactNode;
}

/** Its controls keep their own text, so an error loses nothing. One that names no field is shown on top. */
export function AccountForm({ error, onSubmit, children }: AccountFormProps): ReactNode {
  const failure = error ? failureOf(error) : undefined;
  return (
    <form
      // Sent before its script has loaded, a form must not put a password in the address.
      method="post"
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => String(data.get(name) ?? ''), event.currentTarget);
      }}
    >
      {failure && Object.keys(failure.fields).length === 0 && (
        <Notice tone="danger">{failure.message}</Notice>
      )}
      {children}
    </form>
  );
}

interface TextFieldProps extends ComponentProps<'input'> {
  name: string;
  label: string;
  hint?: ReactNode;
  /** The whole form's error, of which this field shows its own part. */
  error?: unknown;
}

export function TextField({ label, hint, error, ...input }: TextFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint} error={error ? failureOf(error).fields[input.name] : undefined}>
      <Input required {...input} />
    </Field>
  );
}

export const newPasswordProps = {
  type: 'password',
  autoComplete: 'new-password',
  hint: 'At least 12 characters. A few unrelated words do well.',
};
