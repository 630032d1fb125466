import type { Schema } from './procedure.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Dates and bigints become text, which every resource accepts in their place. */
export function toJson(value: unknown, indent = 2): string {
  return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each), indent) ?? '';
}

/** Turns text into a date or a bigint where the schema takes nothing else. Text that is neither goes as it is. */
export function revive(value: unknown, schema: Schema | null | undefined): unknown {
  const [only, another] = (schema?.anyOf ?? [schema]).filter((each) => each?.type !== 'null');
  if (!only || another) return value;
  if (Array.isArray(value)) return value.map((element) => revive(element, only.items));
  if (isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [key, revive(each, only.properties?.[key])]),
    );
  }
  if (typeof value !== 'string') return value;
  if (only.native === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
  return only.native === 'Date' && !Number.isNaN(Date.parse(value)) ? new Date(value) : value;
}
