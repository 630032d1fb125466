import { z } from 'zod';
import { EVENTS, LONGEST_REASON } from '../../grants/index.ts';
import { isName, NAME_RULE } from '../../policy/index.ts';
import { bounds, rowId, storableText } from '../../resources/index.ts';

// storableText's own type takes any input, which would leave the typed client nothing to check.
const text = (most: number) =>
  z
    .string()
    .max(most, `At most ${most} characters are allowed.`)
    .refine((value) => storableText.safeParse(value).success, 'Holds a character that cannot be stored.');

const name = z.string().refine(isName, NAME_RULE);
const subject = z.union(
  [
    z.enum(['public', 'signedIn']),
    z.strictObject({ user: rowId }),
    z.strictObject({ type: name, id: rowId, permission: name }),
  ],
  'Must be "public", "signedIn", { user } or { type, id, permission }.',
);

// The whole type takes a null, so that an id which is missing by mistake can never mean every row.
const target = { type: name, id: rowId.nullable() };
const filter = { type: name.optional(), id: rowId.nullish(), to: subject.optional() };
const role = { type: name, name, tenant: rowId.optional() };
const reason = { reason: text(LONGEST_REASON) };
const search = { search: text(bounds.searchLength).optional() };
const paging = {
  cursor: z.string().nullish(),
  limit: z.int().min(1).max(bounds.pageSize).optional(),
  /** Sent by TanStack Query's infinite queries. */
  direction: z.literal('forward').optional(),
};
const moment = z.union([z.date(), z.iso.datetime({ offset: true })], 'Must be a time.');

export const inputs = {
  rules: z.strictObject({ type: name }),
  grants: z.strictObject({ ...filter, ...paging }),
  history: z.strictObject({ ...filter, event: z.enum(EVENTS).optional(), ...search, ...paging }),
  people: z.strictObject({ ...target, action: name.default('view'), ...search, ...paging }),
  explain: z.strictObject({ ...target, action: name, userId: rowId.nullish() }),
  reach: z.strictObject({ of: subject }),
  reachedRows: z.strictObject({ of: subject, type: name, ...search, ...paging }),
  grantable: z.strictObject(target),
  subjects: z.strictObject({ type: name.optional(), id: rowId.nullish(), ...search, ...paging }),
  grant: z.strictObject({ ...target, to: subject, permission: name, until: moment.nullish(), ...reason }),
  createLink: z.strictObject({ ...target, permission: name, until: moment, ...reason }),
  revoke: z.strictObject({ ...target, grantId: z.int(), ...reason }),
  defineRole: z.strictObject({ ...role, includes: z.array(name).max(200), ...reason }),
  removeRole: z.strictObject({ ...role, ...reason }),
  tenantRoles: z.strictObject(target),
  tenants: z.strictObject({ id: rowId.optional(), ...search, ...paging }),
};
