import { Plus, X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import {
  Button,
  Checkbox,
  Combobox,
  humanize,
  Input,
  Select,
  Textarea,
  useFixedOptions,
} from '../ui/index.ts';
import { type Draft, type FormField, textDraft } from './drafts.ts';

export interface ControlProps {
  field: FormField;
  draft: Draft;
  onChange: (draft: Draft) => void;
}

export function isCheckbox({ kind, nullable, array }: FormField): boolean {
  return kind === 'boolean' && !nullable && !array;
}

export function isTall({ multiline, kind, array }: FormField): boolean {
  return multiline || array || kind === 'json';
}

/** The right control for any field but a reference. */
export function ValueControl({ field, draft, onChange }: ControlProps): ReactNode {
  if (field.array && field.enumValues) return <EnumSet field={field} draft={draft} onChange={onChange} />;
  if (field.array) return <ElementList field={field} draft={draft} onChange={onChange} />;
  return (
    <TextControl field={field} text={draft[0]?.label ?? ''} onChange={(text) => onChange(textDraft(text))} />
  );
}

// A number is typed as text: a number input rounds long decimals, and changes under the scroll wheel.
export const inputAttributes: Partial<Record<FormField['kind'], ComponentProps<'input'>>> = {
  integer: { className: 'tabular-nums' },
  bigint: { className: 'tabular-nums' },
  numeric: { className: 'tabular-nums' },
  float: { className: 'tabular-nums' },
  date: { type: 'date', max: '9999-12-31' },
  time: { type: 'time', step: 'any' },
  timestamp: { type: 'datetime-local', step: 'any', max: '9999-12-31T23:59' },
  timestamptz: { type: 'datetime-local', step: 'any', max: '9999-12-31T23:59' },
  uuid: { className: 'font-mono', spellCheck: false },
};

interface TextControlProps {
  field: FormField;
  text: string;
  onChange: (text: string) => void;
  /** For an element of a list, which the field's label does not name. */
  naming?: { id: undefined; 'aria-label': string; autoFocus: boolean };
}

function TextControl({ field, text, onChange, naming }: TextControlProps): ReactNode {
  const common = {
    ...naming,
    value: text,
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  if (isCheckbox({ ...field, array: false })) {
    return (
      <Checkbox
        {...naming}
        checked={text === 'true'}
        onChange={(event) => onChange(String(event.target.checked))}
      />
    );
  }
  const choices =
    field.kind === 'boolean'
      ? [
          ['true', 'Yes'],
          ['false', 'No'],
        ]
      : field.enumValues?.map((value) => [value, humanize(value)]);
  if (choices) {
    return (
      <Select {...common}>
        {(field.nullable || text === '') && (
          <option value="">{field.nullable ? 'Not set' : 'Choose…'}</option>
        )}
        {choices.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
    );
  }
  if (field.kind === 'json') return <Textarea {...common} spellCheck={false} className="font-mono text-xs" />;
  // A one-line input would drop the line breaks of a stored text.
  if (field.multiline || text.includes('\n')) return <Textarea {...common} />;
  return <Input {...common} autoComplete="off" {...inputAttributes[field.kind]} />;
}

function EnumSet({ field, draft, onChange }: ControlProps): ReactNode {
  const option = (value: string): { id: string; label: string } => ({ id: value, label: humanize(value) });
  const source = useFixedOptions(field.enumValues?.map(option) ?? []);
  return (
    <Combobox
      multiple
      label={field.title}
      source={source}
      value={draft.map(({ label }) => option(label))}
      onChange={(chosen) => onChange(chosen.map(({ id }) => ({ id, label: id })))}
    />
  );
}

function ElementList({ field, draft, onChange }: ControlProps): ReactNode {
  const nextId = Math.max(-1, ...draft.map(({ id }) => Number(id))) + 1;
  return (
    <div className="flex flex-col gap-1.5">
      {draft.map(({ id, label }, index) => (
        <div key={id} className="grid grid-cols-[1fr_auto] items-center gap-1">
          <TextControl
            field={field}
            text={label}
            naming={{ id: undefined, 'aria-label': `${field.title} ${index + 1}`, autoFocus: label === '' }}
            onChange={(text) => onChange(draft.with(index, { id, label: text }))}
          />
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Remove ${field.title} ${index + 1}`}
            onClick={() => onChange(draft.toSpliced(index, 1))}
          >
            <X />
          </Button>
        </div>
      ))}
      <Button
        aria-label={`Add to ${field.title}`}
        className="w-fit"
        onClick={() => onChange([...draft, { id: nextId, label: '' }])}
      >
        <Plus /> Add
      </Button>
    </div>
  );
}
