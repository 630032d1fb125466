import type { FieldDescription, FieldKind, Row } from '@ambit/permissions';
import { humanize } from '../ui/index.ts';
import { textOfJson } from './json.ts';

export type ValueType = Pick<FieldDescription, 'name' | 'kind' | 'array'> &
  Partial<Pick<FieldDescription, 'key' | 'references'>>;

const numberKinds: readonly FieldKind[] = ['integer', 'bigint', 'numeric', 'float'];

export function isNumeric({ kind, array, references }: ValueType): boolean {
  return numberKinds.includes(kind) && !array && !references;
}

/** A row's value with every digit that is stored. */
export function exactValue({ values, exact }: Pick<Row, 'values' | 'exact'>, name: string): unknown {
  return exact?.[name] ?? values[name];
}

export function isEmpty(value: unknown): boolean {
  return (
    value === null || value === undefined || value === '' || (Array.isArray(value) && value.length === 0)
  );
}

/** A date, or a time stamp with no zone, is a reading of the clock in UTC. */
export function toInstant(value: unknown): Date {
  if (value instanceof Date) return value;
  const text = String(value).replace(' ', 'T');
  return new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
}

function formatInstant(value: unknown, options: Intl.DateTimeFormatOptions): string {
  const instant = toInstant(value);
  return Number.isNaN(instant.getTime()) ? String(value) : instant.toLocaleString(undefined, options);
}

/** Groups the digits and keeps every one of them, which a detour through `Number` would not. */
function formatDecimal(text: string): string {
  const [, sign, whole, fraction] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (!whole) return text;
  const point = (0.5).toLocaleString().charAt(1);
  return `${sign}${BigInt(whole).toLocaleString()}${fraction ? point + fraction : ''}`;
}

/** A value in words, in the reader's language and zone. */
export function formatValue(type: ValueType, value: unknown): string {
  if (value === null || value === undefined) return '';
  if (type.array && Array.isArray(value)) {
    return value.map((element) => formatValue({ ...type, array: false }, element)).join(', ');
  }
  switch (type.kind) {
    case 'boolean':
      return value ? 'Yes' : 'No';
    case 'enum':
      return humanize(String(value));
    case 'numeric':
    case 'float':
      return formatDecimal(String(value));
    case 'integer':
    case 'bigint':
      // Short whole numbers are as often years and codes as they are amounts.
      return type.key || String(value).length <= 5 ? String(value) : formatDecimal(String(value));
    case 'date':
      return formatInstant(value, { dateStyle: 'medium', timeZone: 'UTC' });
    case 'timestamp':
      return formatInstant(value, { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' });
    case 'timestamptz':
      return formatInstant(value, { dateStyle: 'medium', timeStyle: 'short' });
    case 'json':
      return textOfJson(value) ?? JSON.stringify(value);
    default:
      return String(value);
  }
}
