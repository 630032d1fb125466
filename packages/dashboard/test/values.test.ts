import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { type FormField, fromDraft, textDraft, toDraft } from '../src/forms/drafts.ts';
import { type JsonSchema, schemaFields } from '../src/forms/schema-fields.ts';
import { type Filterable, readFilters, toFilter } from '../src/list/filters.ts';
import { idFromSegment, rowPath } from '../src/resources/paths.ts';
import { matchPath } from '../src/routing/params.ts';
import { formatValue } from '../src/values/format.ts';

const field = (kind: FormField['kind'], more: Partial<FormField> = {}): FormField => ({
  name: 'x',
  title: 'X',
  kind,
  array: false,
  nullable: true,
  required: false,
  ...more,
});

afterEach(() => vi.unstubAllEnvs());

describe.each(['UTC', 'America/Los_Angeles', 'Asia/Kathmandu'])('in %s', (zone) => {
  test.each([
    ['date', '2024-02-29'],
    ['timestamp', '2024-03-10T02:30:00'],
    ['timestamptz', '2024-07-01T23:59:58.000Z'],
    ['numeric', '12345678901234567890.10'],
    ['bigint', '9223372036854775807'],
    ['json', '123'],
    ['json', { a: [1, null] }],
    ['text', ' two\nlines '],
    ['boolean', false],
  ] as const)('a %s passes through its control unchanged', (kind, value) => {
    vi.stubEnv('TZ', zone);
    expect(fromDraft(field(kind), toDraft(field(kind), value))).toEqual(value);
  });

  test('a date is shown as the same day', () => {
    vi.stubEnv('TZ', zone);
    expect(formatValue(field('date'), '2024-02-29')).toContain('29');
  });
});

test('an empty control is null where it can be, and an error where a value is needed', () => {
  expect(fromDraft(field('text'), [])).toBeNull();
  expect(fromDraft(field('text', { nullable: false }), [])).toBe('');
  expect(fromDraft(field('text', { array: true }), [])).toEqual([]);
  expect(() => fromDraft(field('integer', { nullable: false }), [])).toThrow('Fill this in.');
  expect(() => fromDraft(field('json'), textDraft('{'))).toThrow('Must be JSON.');
});

test('a long decimal is shown with every digit', () => {
  expect(formatValue(field('numeric'), '-12345678901234567890.10').replace(/\D/g, '')).toBe(
    '1234567890123456789010',
  );
});

test('any id survives its trip through an address, and none is taken for another page', () => {
  const ids = fc.oneof(
    fc.constantFrom('new', '.', '..', '', '~', '~new', '%2F', 'a/b'),
    fc.string({ unit: 'grapheme' }),
  );
  fc.assert(
    fc.property(ids, (id) => {
      const { pathname } = new URL(rowPath('thing', id), 'http://localhost');
      const segment = matchPath('/r/thing/:id', pathname)?.id ?? '';
      expect(idFromSegment(segment)).toBe(id);
      expect(['', 'new']).not.toContain(segment);
    }),
    { seed: 1 },
  );
});

test('a range of days takes in the whole of its last day, in the reader’s zone', () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const at: Filterable = { ...field('timestamptz'), key: false, operators: ['gte', 'lt'] };
  const filters = readFilters([at], new URLSearchParams('x.from=2024-03-10&x.to=2024-03-10'));
  expect(toFilter(filters, 'all')).toEqual({
    and: [{ x: { gte: '2024-03-10T08:00:00.000Z' } }, { x: { lt: '2024-03-11T07:00:00.000Z' } }],
  });
});

test('a Zod input becomes the controls of a form', () => {
  const input = z.object({
    note: z.string().max(2000),
    hours: z.number().nullable(),
    level: z.enum(['low', 'high']).default('low'),
    days: z.array(z.iso.date()).optional(),
    extra: z.object({ a: z.string() }).optional(),
  });
  expect(schemaFields(z.toJSONSchema(input, { io: 'input' }) as JsonSchema)).toMatchObject([
    { title: 'Note', kind: 'text', multiline: true, required: true },
    { kind: 'float', nullable: true, required: false },
    { kind: 'enum', enumValues: ['low', 'high'], default: 'low', required: false },
    { kind: 'date', array: true },
    { kind: 'json' },
  ]);
});
