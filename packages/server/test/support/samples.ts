import { randomUUID } from 'node:crypto';
import type { FieldDescription, ResourceDescription } from '@ambit/permissions';

const byKind: Record<string, () => unknown> = {
  text: () => randomUUID().slice(0, 8),
  uuid: randomUUID,
  integer: () => 1,
  bigint: () => 1n,
  float: () => 1,
  numeric: () => '1',
  boolean: () => true,
  date: () => '2030-01-01',
  time: () => '12:00:00',
  timestamp: () => '2030-01-01T12:00:00',
  timestamptz: () => new Date('2030-01-01'),
  json: () => ({}),
};

/** A value that the field's description allows. */
export function sampleOf(field: FieldDescription) {
  if (field.array) return [];
  if (/email/i.test(field.name) && field.kind === 'text') return `${randomUUID()}@example.com`;
  const value = field.enumValues?.[0] ?? byKind[field.kind]?.();
  return field.kind === 'text' ? String(value).slice(0, field.maxLength) : value;
}

/** A well-formed id that no row has. */
export function unusedIdOf({ fields }: ResourceDescription) {
  const parts = fields
    .filter(({ key }) => key)
    .map((field) => (/int/.test(field.kind) ? 32_000 : sampleOf(field)));
  return parts.length === 1 ? parts[0] : parts.join(',');
}

/** Every row of a paged query. */
export async function allOf<Item>(
  query: (page: {
    cursor: string | null;
    limit: number;
  }) => Promise<{ rows: Item[]; nextCursor: string | null }>,
) {
  const items: Item[] = [];
  let cursor: string | null = null;
  do {
    const page = await query({ cursor, limit: 200 });
    items.push(...page.rows);
    cursor = page.nextCursor;
  } while (cursor);
  return items;
}
