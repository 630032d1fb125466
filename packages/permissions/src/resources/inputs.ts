import { type ZodError, type ZodType, z } from 'zod';
import { bounds } from './bounds.ts';
import { isPlainObject } from './columns/json-value.ts';
import { storableText } from './columns/value-schema.ts';
import { echo, type Problems, refusalByField } from './input-errors.ts';

// The outer form of each operation's input. What depends on the resource's fields is read by the operation.

const atMost = (limit: number, what: string): string => `At most ${limit} ${what} are allowed.`;
const text = (limit: number): ZodType<string> =>
  storableText.refine((value) => value.length <= limit, atMost(limit, 'characters'));

export const rowId = z.union([z.string(), z.number(), z.bigint()], 'Must be an id.');
// z.record would drop a key named `__proto__` in silence, where it should be refused by name.
const record = z.unknown().refine(isPlainObject, 'Must be an object.').meta({ type: 'object' }) as ZodType<
  Record<string, unknown>
>;

const byId = { id: rowId };
const reason = { reason: text(bounds.reasonLength).optional() };
const version = { version: z.string().optional() };
const search = { search: text(bounds.searchLength).optional() };
const narrowing = { filter: record.optional(), ...search };
const include = { include: record.optional() };
const paging = {
  cursor: z.string().nullish(),
  limit: z.int().min(1).max(bounds.pageSize, atMost(bounds.pageSize, 'rows a page')).optional(),
  /** Sent by TanStack Query's infinite queries. */
  direction: z.literal('forward').optional(),
};
const bulk = {
  ids: z.array(rowId).max(bounds.bulkRows, atMost(bounds.bulkRows, 'rows at once')),
  partial: z.boolean().optional(),
  dryRun: z.boolean().optional(),
  ...reason,
};
const sort = z.strictObject({
  field: z.string(),
  direction: z.enum(['asc', 'desc']).optional(),
  byLabel: z.boolean().optional(),
});

export const inputs = {
  list: z
    .strictObject({
      ...narrowing,
      sort: z.array(sort).max(bounds.sortFields, atMost(bounds.sortFields, 'sort fields')).optional(),
      ...paging,
      ...include,
    })
    .prefault({}),
  count: z.strictObject(narrowing).prefault({}),
  get: z.strictObject({ ...byId, ...include }),
  options: z.strictObject({
    field: z.string(),
    for: z.enum(['form', 'filter']),
    id: rowId.optional(),
    values: record.optional(),
    ids: z.array(rowId).max(bounds.filterValues, atMost(bounds.filterValues, 'ids')).optional(),
    ...search,
    ...paging,
  }),
  links: z.strictObject({ ...byId, link: z.string(), ...paging }),
  history: z.strictObject({ ...byId, ...paging }),
  blocked: z.strictObject(byId),
  deletePreview: z.strictObject(byId),
  create: z.strictObject({ values: record, ...reason }),
  update: z.strictObject({ ...byId, values: record, ...version, ...reason }),
  upsert: z.strictObject({
    by: z
      .array(z.string())
      .min(1, 'Name at least one field.')
      .max(bounds.sortFields, atMost(bounds.sortFields, 'fields')),
    values: record,
    ...reason,
  }),
  delete: z.strictObject({ ...byId, ...reason }),
  link: z.strictObject({ ...byId, values: record, ...reason }),
  updateMany: z.strictObject({ ...bulk, values: record }),
  deleteMany: z.strictObject(bulk),
};

export type OperationName = keyof typeof inputs;
export type Input<Name extends OperationName> = z.output<(typeof inputs)[Name]>;

export const actionInput = z.strictObject({ ...byId, input: z.unknown().optional(), ...version, ...reason });

export const saveManyInput = z.strictObject({
  rows: z
    .array(z.strictObject({ id: rowId.optional(), values: record, ...version }))
    .max(bounds.bulkRows, atMost(bounds.bulkRows, 'rows at once')),
  keepIds: z.boolean().optional(),
  ...reason,
});

function problemsOf(error: ZodError): Problems {
  const entries = error.issues.flatMap((issue): [string, string][] => {
    if (issue.code !== 'unrecognized_keys') return [[echo(issue.path.join('.') || 'input'), issue.message]];
    return issue.keys.map((key) => [echo([...issue.path, key].join('.')), 'There is no such field.']);
  });
  return new Map(entries.slice(0, 50));
}

export async function parse<Output>(schema: ZodType<Output>, input: unknown): Promise<Output> {
  const result = await schema.safeParseAsync(input);
  if (!result.success) throw refusalByField('BAD_REQUEST', problemsOf(result.error));
  return result.data;
}
