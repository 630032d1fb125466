import type { Condition, FieldDescription, Filter, Operator, ResourceDescription } from '@ambit/permissions';
import { fromText } from '../forms/index.ts';
import type { AddressChanges } from '../ui/index.ts';

/** A field or a link that a list can be filtered by. */
export type Filterable = Pick<
  FieldDescription,
  'name' | 'title' | 'kind' | 'array' | 'key' | 'nullable' | 'operators' | 'enumValues' | 'references'
> & {
  link?: 'own' | 'many';
};

const testNames = ['is', 'not', 'contains', 'from', 'to', 'empty'] as const;

/** One field's tests, as the address has them: `status.is=open&status.is=waiting`, `cost.from=10`. */
export type Tests = Partial<Record<(typeof testNames)[number], readonly string[]>>;

export interface ActiveFilter {
  field: Filterable;
  tests: Tests;
}

const linkOperators: Operator[] = ['in', 'isEmpty'];

export function filterables({ fields, links }: ResourceDescription): Filterable[] {
  const ofLinks = links
    .filter(({ readable }) => readable)
    .map(({ name, title, own, references }): Filterable => {
      const common = { name, title, array: false, key: false, operators: linkOperators };
      return own
        ? { ...common, kind: 'boolean', nullable: false, link: 'own' }
        : { ...common, kind: 'text', nullable: true, link: 'many', references };
    });
  return [...fields.filter(({ readable, operators }) => readable && operators.length > 0), ...ofLinks];
}

export function readFilters(fields: readonly Filterable[], params: URLSearchParams): ActiveFilter[] {
  return fields.flatMap((field) => {
    const found = testNames
      .map((test) => [test, params.getAll(`${field.name}.${test}`)] as const)
      .filter(([, texts]) => texts.length > 0);
    return found.length > 0 ? [{ field, tests: Object.fromEntries(found) }] : [];
  });
}

/** The filters in the address that name no field of this person's, as in a link from someone who sees more. */
export function strayFilters(fields: readonly Filterable[], params: URLSearchParams): string[] {
  const known = new Set(fields.flatMap(({ name }) => testNames.map((test) => `${name}.${test}`)));
  return [...params.keys()].filter((key) => key.includes('.') && !known.has(key));
}

export function filterChanges({ name }: Filterable, tests: Tests): AddressChanges {
  return Object.fromEntries(testNames.map((test) => [`${name}.${test}`, tests[test] ?? null]));
}

/** A time stamp is filtered by whole days: the reader's own, where the column has a zone. */
function startOfDay({ kind }: Filterable, day: string, daysLater: number): string {
  const start = new Date(`${day}T00:00${kind === 'timestamp' ? 'Z' : ''}`);
  if (kind === 'timestamp') start.setUTCDate(start.getUTCDate() + daysLater);
  else start.setDate(start.getDate() + daysLater);
  return start.toJSON() ?? day;
}

function conditionsOf({ field, tests }: ActiveFilter): Filter[] {
  const value = (text: string): unknown =>
    field.references || field.kind === 'json' ? text : fromText(field.kind, text);
  const on = (condition: Condition): Filter => ({ [field.name]: condition });
  const oneOf = (texts: readonly string[]): Filter =>
    field.operators.includes('in')
      ? on({ in: texts.map(value) })
      : { or: texts.map((text) => on({ [field.array ? 'contains' : 'eq']: value(text) })) };
  const byDay = field.kind === 'timestamp' || field.kind === 'timestamptz';
  const { is, not, contains = [], from = [], to = [], empty = [] } = tests;

  if (field.link === 'own') return (is ?? []).map((text) => on({ isEmpty: text !== 'true' }));
  return [
    ...(is ? [oneOf(is)] : []),
    ...(not ? [{ not: oneOf(not) }] : []),
    ...contains.map((text) => on({ contains: value(text) })),
    ...from.map((text) => on({ gte: byDay ? startOfDay(field, text, 0) : value(text) })),
    ...to.map((text) => on(byDay ? { lt: startOfDay(field, text, 1) } : { lte: value(text) })),
    ...empty.map((text) => on({ isEmpty: text === 'true' })),
  ];
}

export function toFilter(filters: readonly ActiveFilter[], match: 'all' | 'any'): Filter | undefined {
  if (filters.length === 0) return undefined;
  const parts = filters.map(conditionsOf);
  return match === 'all' ? { and: parts.flat() } : { or: parts.map((and) => ({ and })) };
}
