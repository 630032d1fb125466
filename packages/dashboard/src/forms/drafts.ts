import type { FieldDescription } from '@ambit/permissions';
import { withLineEndsOf } from '@ambit/server/spreadsheets';
import type { Option } from '../ui/index.ts';
import { indentedJson, mustGoAsText, textOfJson, toInstant } from '../values/index.ts';

/** What a control needs to know. A resource's fields are these, and so are a JSON Schema's properties. */
export type FormField = Pick<
  FieldDescription,
  'name' | 'title' | 'kind' | 'array' | 'nullable' | 'required'
> &
  Partial<
    Pick<
      FieldDescription,
      | 'help'
      | 'maxLength'
      | 'multiline'
      | 'enumValues'
      | 'references'
      | 'dependsOn'
      | 'optionalDependsOn'
      | 'tenant'
    >
  > & {
    default?: unknown;
    /** It is a procedure's input, which knows nothing of `{ $json: text }`. */
    takesPlainJson?: boolean;
  };

/**
 * What a control holds: the text as typed, once for each element. It has none while the field is empty.
 * For a reference, `id` is the target's; otherwise it only tells the elements apart. A control shows less than
 * may be stored, so an element that came from a value has that value too.
 */
export type Draft = readonly (Option & { stored?: unknown })[];

export type Drafts = Readonly<Record<string, Draft>>;

/** What was typed cannot be sent. The message is for the person who typed it. */
export class DraftError extends Error {}

function toText({ kind }: FormField, value: unknown): string {
  if (kind === 'json') return indentedJson(value);
  if (value === null) return '';
  // As a text area and a time input would have them.
  if (kind === 'text') return String(value).replace(/\r\n?/g, '\n');
  if (kind === 'time') return String(value).slice(0, '00:00:00.000'.length);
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
    return value.map((element, id) => ({ id, label: toText(field, element), stored: element }));
  return textDraft(toText(field, value)).map((element) => ({ ...element, stored: value }));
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

/** What was not edited goes back as it came, be that a whole element, a line end or the digits of a number. */
function fromElement(field: FormField, text: string, stored: unknown): unknown {
  if (stored !== undefined && toText(field, stored) === text) return stored;
  if (field.kind === 'text' && typeof stored === 'string') return withLineEndsOf(stored, text);
  const value = fromText(field.kind, text);
  if (field.kind !== 'json' || field.takesPlainJson) return value;
  return mustGoAsText(text) || textOfJson(stored) !== undefined ? { $json: text } : value;
}

/** `initial` is the draft that the control began with. */
export function fromDraft(field: FormField, draft: Draft, initial: Draft = draft): unknown {
  const stored = new Map(initial.map((element) => [element.id, element.stored]));
  const values = draft.map(({ id, label }) =>
    field.references ? id : fromElement(field, label, stored.get(id)),
  );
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
