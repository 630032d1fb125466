import { type ReactNode, useState } from 'react';
import { DraftError, fromText } from '../forms/index.ts';
import { Field, Textarea } from '../ui/index.ts';
import { revive, toJson } from './json.ts';
import type { Procedure } from './procedure.ts';
import { Switcher } from './switcher.tsx';
import { useInputForm } from './use-input-form.tsx';

export interface Input {
  /** As far as it has been filled in. */
  value: unknown;
  /** Whether it can be sent. If not, each fault is shown beside its control. */
  check(): boolean;
  /** Why the form cannot be sent, whatever is typed. */
  refusal?: string;
  controls: ReactNode;
  switcher?: ReactNode;
}

/** A procedure's input, from its form or as raw JSON. `refused` holds the server's messages, by field. */
export function useInput(procedure: Procedure, refused: Record<string, string> = {}): Input {
  const [raw, setRaw] = useState<string>();
  const [checked, setChecked] = useState(false);
  const form = useInputForm(procedure, { checked, refused });
  const check = (valid: boolean): boolean => {
    setChecked(!valid);
    return valid;
  };
  if (!procedure.input && !procedure.refusal) {
    return {
      value: undefined,
      check: () => true,
      controls: <p className="text-muted">It takes no input.</p>,
    };
  }

  const switcher = procedure.input && (
    <Switcher
      label="Give the input as"
      choices={['Form', 'JSON']}
      value={raw === undefined ? 'Form' : 'JSON'}
      onChange={(mode) => setRaw(mode === 'Form' ? undefined : (raw ?? toJson(form.value)))}
    />
  );
  if (procedure.input && raw === undefined) {
    return { ...form, value: revive(form.value, procedure.input), check: () => check(form.valid), switcher };
  }

  const { value, error } = parse(raw ?? '');
  const controls = (
    <Field label="JSON" hint="Write a date or a bigint as text." error={checked ? error : undefined}>
      <Textarea
        spellCheck={false}
        className="min-h-40! font-mono text-xs/5"
        value={raw ?? ''}
        onChange={({ target }) => setRaw(target.value)}
      />
    </Field>
  );
  return { value: revive(value, procedure.input), check: () => check(!error), controls, switcher };
}

function parse(text: string): { value?: unknown; error?: string } {
  try {
    return { value: text.trim() ? fromText('json', text) : undefined };
  } catch (error) {
    if (error instanceof DraftError) return { error: error.message };
    throw error;
  }
}
