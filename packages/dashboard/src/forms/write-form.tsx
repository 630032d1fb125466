import { type ReactNode, useEffect, useRef } from 'react';
import { Button, cx, Field, Input, LinkButton, Notice } from '../ui/index.ts';
import type { Submission } from './use-submission.ts';

interface WriteFormProps {
  submission: Submission;
  submitLabel: string;
  danger?: boolean;
  /** Why it cannot be submitted yet. */
  refusal?: string;
  /** The fields that show their own errors. Any other error is shown above the buttons. */
  fields?: readonly { name: string }[];
  /** Offers the reason before the server asks for one. */
  withReason?: boolean | 'required';
  /** Keeps the buttons in view at the foot of a page. */
  onPage?: boolean;
  onCancel?: () => void;
  children?: ReactNode;
}

export function WriteForm(props: WriteFormProps): ReactNode {
  const {
    submission,
    submitLabel,
    danger,
    refusal,
    fields = [],
    withReason,
    onPage,
    onCancel,
    children,
  } = props;
  const { failure, errors, reason } = submission;
  const form = useRef<HTMLFormElement>(null);
  const placed = new Set(['reason', ...fields.map(({ name }) => name)]);
  const faulty = Object.keys(errors);
  const allPlaced = faulty.length > 0 && faulty.every((name) => placed.has(name));
  const failed = failure !== undefined && !submission.pending;

  useEffect(() => {
    // On a phone, the focus would raise the keyboard over a form that has not been read yet.
    if (onPage && !matchMedia('(pointer: coarse)').matches)
      form.current?.querySelector<HTMLElement>('input, textarea, select, button')?.focus();
  }, [onPage]);

  useEffect(() => {
    if (failed) form.current?.querySelector<HTMLElement>('[aria-invalid]')?.focus();
  }, [failed]);

  return (
    <form
      ref={form}
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        submission.submit();
      }}
      onKeyDown={(event) => {
        if (event.key === 'Enter' && (event.metaKey || event.ctrlKey) && !refusal)
          form.current?.requestSubmit();
      }}
    >
      {children}
      {(withReason || reason !== undefined) && (
        <Field
          label="Reason"
          required={withReason === 'required'}
          hint="Kept on the record, with your name."
          error={errors.reason}
        >
          <Input
            value={reason ?? ''}
            autoComplete="off"
            onChange={(event) => submission.setReason(event.target.value)}
          />
        </Field>
      )}
      <div
        className={cx(
          'flex flex-col gap-3',
          onPage ? 'sticky bottom-0 mt-2 border-t bg-surface py-3' : 'pt-1',
        )}
      >
        {failure && !allPlaced && (
          <Notice tone="danger" action={failure.code === 'UNAUTHORIZED' && <SignInElsewhere />}>
            {failure.message}
          </Notice>
        )}
        <div className="flex justify-end gap-2">
          {onCancel && <Button onClick={onCancel}>Cancel</Button>}
          <Button
            type="submit"
            variant={danger ? 'danger' : 'primary'}
            pending={submission.pending}
            refusal={refusal}
          >
            {submitLabel}
          </Button>
        </div>
      </div>
    </form>
  );
}

/** Another tab, so that this one keeps what was typed. */
function SignInElsewhere(): ReactNode {
  return (
    <LinkButton size="small" href="/sign-in" target="_blank">
      Sign in again
    </LinkButton>
  );
}
