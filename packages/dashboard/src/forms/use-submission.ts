import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { type Failure, failureOf } from '../api/index.ts';

/** Stops a submission before it reaches the server. */
class InvalidFields extends Error {
  readonly fields: Record<string, string>;

  constructor(fields: Record<string, string>) {
    super('Some fields need another look.');
    this.fields = fields;
  }
}

export function validValues({
  values,
  errors,
}: {
  values: Record<string, unknown>;
  errors: Record<string, string>;
}): Record<string, unknown> {
  if (Object.keys(errors).length > 0) throw new InvalidFields(errors);
  return values;
}

export interface Submission {
  submit: () => void;
  pending: boolean;
  done: boolean;
  failure?: Failure;
  /** The failure's messages, by field. */
  errors: Record<string, string>;
  /** Undefined until the server asks for a reason or the person starts one. */
  reason?: string;
  setReason: (reason: string) => void;
}

/** `input.resolution` and `keywords.2` belong to the controls `resolution` and `keywords`. */
function byControl(fields: Record<string, string>): Record<string, string> {
  const control = (path: string): string =>
    path.replace(/^(values|input)\./, '').replace(/\.\d+(\..*)?$/, '');
  return Object.fromEntries(Object.entries(fields).map(([path, message]) => [control(path), message]));
}

/** One write: its progress, its errors, and the reason that goes with it. */
export function useSubmission<Result>(
  send: (reason: string | undefined) => Promise<Result>,
  onDone: (result: Result) => void,
  /** `leavesPage` spares the page a refetch of what the write has just removed. */
  meta: { leavesPage?: boolean } = {},
): Submission {
  const [reason, setReason] = useState<string>();
  const mutation = useMutation({
    mutationFn: () => send(reason?.trim() || undefined),
    meta,
    onSuccess: onDone,
    onError: (error) => failureOf(error).fields.reason && setReason(reason ?? ''),
  });
  const { error } = mutation;
  const failure = error instanceof InvalidFields ? error : error ? failureOf(error) : undefined;
  return {
    submit: () => mutation.isPending || mutation.mutate(),
    pending: mutation.isPending,
    done: mutation.isSuccess,
    failure,
    errors: byControl(failure?.fields ?? {}),
    reason,
    setReason,
  };
}
