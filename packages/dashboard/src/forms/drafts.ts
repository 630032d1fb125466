import type { FieldDescription } from '@ambit/permissions';
import type { Option } from '../ui/index.ts';
import { toInstant } from '../values/index.ts';

/** What a control needs to know. A resource's fields are these, and so are a JSON Schema's properties. */
export type FormField = Pick<
  FieldDescription,
  'name' | 'title' | 'kind' | 'array' | 'nullable' | 'required'
> &
  Partial<
    Pick<FieldDescription, 'help' | 'maxLength' | 'multiline' | 'enumValues' | 'references' | 'dependsOn'>
  > & {
    default?: unknown;
  };

/**
 * What a control holds: the text as typed, once for each element. It has none while the field is empty.
 * For a reference, `id` is the target's; otherwise it only tells the elements apart.
 */
export type Draft = readonly Option[];

export type Drafts = Readonly<Record<string, Draft>>;

/** What was typed cannot be sent. The message is for the person who typed it. */
export class DraftError extends Error {}

function toText({ kind }: FormField, value: unknown): string {
  if (kind === 'json') return JSON.stringify(value, null, 2);
  if (value === null) return '';
  if (kind !== 'date' && kind !== 'timestamp' && kind !== 'timestamptz') return String(value);
  const instant = toInstant(value);
  if (Number.isNaN(instant.getTime())) return '';
  const offset = kind === 'timestamptz' ? instant.getTimezoneOffset() * 60_000 : 0;
  const clock = new Date(instant.getTime() - offset).toJSON() ?? '';
  return kind === 'date' ? clock.slice(0, 10) : clock.slice(0, 19).replace(/:00$/, '');
}

export function toDraft(field: FormField, value: unknown): Draft {
  if (value === null || value === undefined) return [];
  if (field.array && Array.isArray(value))
    return value.map((element, id) => ({ id, label: toText(field, element) }));
  return textDraft(toText(field, value));
}

export function textDraft(text: string): Draft {
  return text === '' ? [] : [{ id: 0, label: text }];
}

/** Text that is not of the kind goes as it is, and the server says what is wrong with it. */
export function fromText(kind: FormField['kind'], text: string): unknown {
  const trimmed = text.trim();
  switch (kind) {
    case 'text':
    case 'enum':
      return text;
    case 'boolean':
      return text === 'true';
    case 'integer':
      return /^[+-]?\d{1,15}$/.test(trimmed) ? Number(trimmed) : trimmed;
    case 'float':
      return trimmed !== '' && Number.isFinite(Number(trimmed)) ? Number(trimmed) : trimmed;
    case 'timestamp':
      return trimmed.length === 16 ? `${trimmed}:00` : trimmed;
    case 'timestamptz':
      return new Date(trimmed).toJSON() ?? trimmed;
    case 'json':
      return parseJson(text);
    default:
      return trimmed;
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new DraftError(`Must be JSON. ${error instanceof Error ? error.message : ''}`);
  }
}

export function fromDraft(field: FormField, draft: Draft): unknown {
  const values = draft.map(({ id, label }) => (field.references ? id : fromText(field.kind, label)));
  if (field.array) return values;
  if (values.length > 0) return values[0];
  if (field.nullable && !field.required) return null;
  if (field.kind === 'boolean') return false;
  if (field.kind === 'text' && !field.required && !field.references) return '';
  throw new DraftError(field.references || field.enumValues ? 'Choose one.' : 'Fill this in.');
}

export function sameDraft(field: FormField, a: Draft = [], b: Draft = []): boolean {
  const identity = (draft: Draft): string =>
    JSON.stringify(draft.map(({ id, label }) => (field.references ? String(id) : label)));
  return identity(a) === identity(b);
}

export function defaultDrafts(fields: readonly FormField[]): Drafts {
  return Object.fromEntries(fields.map((field) => [field.name, toDraft(field, field.default)]));
}
