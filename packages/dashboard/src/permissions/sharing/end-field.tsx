import type { ReactNode } from 'react';
import { Field, Input, Select } from '../../ui/index.ts';

const hoursIn = { 'In an hour': 1, 'In a day': 24, 'In a week': 7 * 24, 'In 30 days': 30 * 24 };

export interface End {
  /** Hours from when the grant is made, `never`, or `set` for `moment`. */
  choice: string;
  /** As a datetime-local control gives it. */
  moment: string;
}

export const noEnd: End = { choice: 'never', moment: '' };

export const ownEndHint = 'Your own access ends, so this grant must end no later.';

/** Null for no end, and undefined for a time that is not filled in. */
export function momentOf({ choice, moment }: End): Date | null | undefined {
  if (choice === 'never') return null;
  const date = choice === 'set' ? new Date(moment) : new Date(Date.now() + Number(choice) * 3_600_000);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

interface EndFieldProps {
  value: End;
  onChange: (value: End) => void;
  required: boolean;
  hint?: ReactNode;
  error?: string;
}

export function EndField({ value, onChange, required, hint, error }: EndFieldProps): ReactNode {
  const isSet = value.choice === 'set';
  return (
    <>
      <Field label="Ends" hint={hint} error={isSet ? undefined : error}>
        <Select value={value.choice} onChange={(event) => onChange({ ...value, choice: event.target.value })}>
          {!required && <option value="never">Never</option>}
          {Object.entries(hoursIn).map(([label, hours]) => (
            <option key={label} value={hours}>
              {label}
            </option>
          ))}
          <option value="set">At a set time…</option>
        </Select>
      </Field>
      {isSet && (
        <Field label="Ends at" required error={error}>
          <Input
            type="datetime-local"
            max="9999-12-31T23:59"
            value={value.moment}
            onChange={(event) => onChange({ ...value, moment: event.target.value })}
          />
        </Field>
      )}
    </>
  );
}
