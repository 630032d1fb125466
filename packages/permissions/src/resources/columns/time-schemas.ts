import { type ZodType, z } from 'zod';
import { dataTypeOf } from '../../drizzle/index.ts';
import type { ColumnType } from './column-type.ts';

const zone = /(Z|[+-]\d\d:\d\d)$/;
const inRange = (date: Date): boolean => date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999;
const asIsoText = (value: unknown): unknown =>
  value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : value;

export function dateSchema({ element }: ColumnType): ZodType {
  const message = 'Must be a date, such as 2026-03-31.';
  const day = (value: unknown): unknown => {
    if (value instanceof Date) return String(asIsoText(value)).slice(0, 10);
    // A program that reads plain JSON gets a `Date` in this form, and may send it back.
    return typeof value === 'string' ? value.replace(/T00:00:00\.000Z$/, '') : value;
  };
  return z
    .preprocess(day, z.iso.date(message))
    .refine((text) => inRange(new Date(text)), message)
    .transform((text) => (dataTypeOf(element) === 'date' ? new Date(text) : text));
}

/** As in Drizzle, a time stamp without a zone is a reading of the clock in UTC. */
export function timestampSchema({ kind, element }: ColumnType): ZodType {
  const zoned = kind === 'timestamptz';
  const message = `Must be a date and time, such as 2026-03-31T14:30:00${zoned ? 'Z' : ''}.`;
  return z
    .preprocess(asIsoText, z.iso.datetime({ offset: true, local: !zoned, message }))
    .refine((text) => inRange(instantOf(text)), message)
    .transform((text) => (dataTypeOf(element) === 'date' ? instantOf(text) : inUtc(text)));
}

function instantOf(text: string): Date {
  return new Date(zone.test(text) ? text : `${text}Z`);
}

/** One spelling for each moment, to the microsecond. */
export function inUtc(text: string): string {
  const instant = instantOf(text);
  if (Number.isNaN(instant.getTime())) return text;
  const microseconds = (/\.(\d+)/.exec(text)?.[1] ?? '').padEnd(6, '0').slice(0, 6);
  return `${instant.toISOString().slice(0, -5)}.${microseconds}Z`;
}
