import type { FieldDescription, ResourceDescription } from '@ambit/permissions';
import fc from 'fast-check';

type Any = fc.Arbitrary<unknown>;
// biome-ignore lint/suspicious/noExplicitAny: JSON Schema, of which only a few keywords matter here
type Schema = Record<string, any>;

const oddText = fc.constantFrom(
  ...[
    '',
    ' ',
    '\0',
    'a\0b',
    '\ud800',
    "'; --",
    '"',
    '%',
    '_',
    '\\',
    '{',
    '{}',
    ',',
    '%2C',
    '$1',
    '\r\n',
    'İß🌍',
  ],
  ...['-0', '01', '1e3', '1.5', 'NaN', 'Infinity', '2147483648', '9223372036854775808', '1e999999', '١'],
  ...[
    '0000-00-00',
    '0000-01-01',
    '2026-02-30',
    '+275760-09-13T00:00:00Z',
    '2026-01-01T00:00:00+23:59',
    '25:00',
  ],
  ...['constructor', '__proto__', 'prototype', 'toString', 'length', 'x'.repeat(5000)],
);
const oddValue: Any = fc.oneof(
  oddText,
  fc.constantFrom(null, undefined, true, -1, 0, 0.5, 2 ** 31, 2 ** 53, 1e308, Number.NaN, 2n ** 63n, -1n),
  fc.constantFrom(new Date(8.64e15), new Date(-8.64e15), new Date('0000-01-01'), new Date(Number.NaN)),
  fc.constantFrom([], [null], [[]], {}, { id: {} }, { toString: 1 }, new Map(), new Set([1]), /x/),
);

/** Mostly right, so that an input with one odd part gets past the checks on the others. */
const mostly = (usual: Any): Any =>
  fc.oneof({ weight: 7, arbitrary: usual }, { weight: 1, arbitrary: oddValue });
const few = (item: Any): Any => fc.array(item, { maxLength: 3 });
const among = (values: readonly unknown[]): Any => (values.length > 0 ? fc.constantFrom(...values) : oddText);
const some = (entries: fc.Arbitrary<readonly [string, unknown]>[]): fc.Arbitrary<object> =>
  fc.array(fc.oneof(...entries), { maxLength: 2 }).map(Object.fromEntries);
const entry = (name: string, value: Any) => fc.tuple(fc.constant(name), value);

const rowId = fc.integer({ min: 1, max: 12 });
const word = fc.oneof(fc.constantFrom('north', 'A reason', 'someone@example.com'), oddText);
const moment = fc.date({ min: new Date('2020-01-01'), max: new Date('2040-01-01'), noInvalidDate: true });

function valueFor({ kind, enumValues, array, references, naturalKey }: FieldDescription): Any {
  const byKind: Record<string, Any> = {
    integer: rowId,
    bigint: rowId.map(BigInt),
    numeric: fc.constantFrom('12.50', '1e3', '99999999999999999999'),
    boolean: fc.boolean(),
    date: moment.map((date) => date.toISOString().slice(0, 10)),
    timestamp: moment,
    timestamptz: moment,
    enum: among(enumValues ?? []),
    uuid: fc.uuid(),
  };
  const plain = mostly(byKind[kind] ?? word);
  if (references && naturalKey) return fc.oneof(plain, fc.record({ [naturalKey]: mostly(word) }));
  return array ? few(plain) : plain;
}

function filterFor(resource: ResourceDescription, all: ResourceDescription[], depth = 2): Any {
  const through = (name?: string) => all.find((other) => depth > 0 && other.name === name);
  const conditions = resource.fields.map((field) => {
    const value = valueFor(field);
    const target = through(field.references);
    const operands: Record<string, Any> = { in: few(value), isEmpty: mostly(fc.boolean()) };
    if (target) operands.matches = filterFor(target, all, 0);
    const tests = [...field.operators, 'contains'].map((operator) =>
      entry(operator, operands[operator] ?? value),
    );
    return entry(field.name, fc.oneof(value, some(tests)));
  });
  const links = resource.links.map(({ name }) => entry(name, mostly(fc.record({ in: few(mostly(rowId)) }))));
  if (depth === 0) return some([...conditions, ...links]);
  const inner = filterFor(resource, all, depth - 1);
  const combinations = [entry('and', few(inner)), entry('or', few(inner)), entry('not', inner)];
  return mostly(some([...conditions, ...links, ...combinations]));
}

/** What a schema cannot say of a resource's inputs: the names of its fields, and what each holds. */
export function hintsFor(resource: ResourceDescription, all: ResourceDescription[]): Record<string, Any> {
  const { fields, links, children } = resource;
  const ids = few(mostly(rowId));
  const required = fc.record(
    Object.fromEntries(
      fields.filter((field) => field.required).map((field) => [field.name, valueFor(field)]),
    ),
  );
  const optional = some([
    ...fields.map((field) => entry(field.name, valueFor(field))),
    ...links.map(({ name }) => entry(name, mostly(fc.oneof(ids, fc.record({ add: ids, remove: ids }))))),
  ]);
  const related = [...fields.filter(({ references }) => references), ...links, ...children];
  return {
    filter: filterFor(resource, all),
    values: fc.oneof(
      optional,
      fc.tuple(required, optional).map(([a, b]) => ({ ...a, ...b })),
    ),
    include: some([
      entry('id', oddValue),
      ...related.map(({ name }) => entry(name, mostly(fc.constant(true)))),
    ]),
    field: among([...fields, ...links].map(({ name }) => name)),
    link: among(links.map(({ name }) => name)),
  };
}

/** Inputs that follow a JSON Schema, but for the odd part. `hints` gives better values for properties, by name. */
export function inputsFor(schema: Schema, hints: Record<string, Any>): Any {
  const of = (part: Schema): Any => mostly(inputsFor(part, hints));
  if ('const' in schema) return fc.constant(schema.const);
  if (schema.enum) return among(schema.enum);
  if (schema.anyOf ?? schema.oneOf) return fc.oneof(...(schema.anyOf ?? schema.oneOf).map(of));
  if (schema.properties) {
    const properties = Object.entries<Schema>(schema.properties).map(([name, part]) => {
      const named = { id: rowId, ids: few(mostly(rowId)), ...hints }[name];
      const value = named ? mostly(named) : of(part);
      const wanted = schema.required?.includes(name) || name === 'filter' || name === 'reason';
      return [name, wanted ? value : fc.option(value, { nil: undefined, freq: 2 })];
    });
    return fc.record(Object.fromEntries(properties), { noNullPrototype: true });
  }
  if (schema.format === 'uuid') return fc.uuid();
  if (schema.format === 'email') return fc.emailAddress();
  if (schema.prefixItems) return fc.tuple(...schema.prefixItems.map(of));
  if (schema.type === 'array') return few(of(schema.items ?? {}));
  if (schema.type === 'string') return word;
  if (schema.type === 'boolean') return fc.boolean();
  return /integer|number/.test(schema.type) ? rowId : fc.oneof(rowId, moment, oddValue);
}
