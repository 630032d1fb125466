import { type Access, badField, type ObjectType, type RowId } from '@ambit/permissions';
import { z } from 'zod';
import { hasRows, type RowType, type Services, tenantTypeOf } from '../services/index.ts';
import { idInput } from './id-input.ts';

const actionPairs = z.array(z.tuple([z.string(), z.string()]));

/** What a new token can be limited to. */
export const scopeRequest = {
  /** As `[type, action]`. Without it, the token has all of its owner's. */
  actions: actionPairs.min(1, 'Choose at least one action.').max(1000).optional(),
  /** The id of the one tenant that it reaches. */
  tenant: idInput.optional(),
};

/** As it is stored. It outlives a release, so only add to it. */
const storedScope = z.strictObject({
  actions: actionPairs.optional(),
  tenant: z.strictObject({ type: z.string(), id: z.string() }).optional(),
});

export type Scope = z.output<typeof storedScope>;

export interface Ceiling {
  actions?: (readonly [ObjectType, string])[];
  tenant?: readonly [RowType, RowId];
}

/** Null for a token with no limits. The maker must be allowed to view the tenant. */
export async function scopeOf(
  services: Services,
  maker: Access,
  { actions, tenant: id }: { actions?: Scope['actions']; tenant?: RowId | undefined },
): Promise<Scope | null> {
  const unknown = actions?.find((pair) => !findAction(services, pair));
  if (unknown) throw badField('actions', `There is no action ${unknown.join('.').slice(0, 200)}.`);
  if (id === undefined) return actions ? { actions } : null;

  const type = tenantTypeOf(services);
  if (!type) throw badField('tenant', 'This app has no tenants.');
  if (!type.actions.includes('view') || !(await maker.can(type, 'view', id)))
    throw badField('tenant', `This ${type.name} was not found.`);
  // Reading what belongs to no tenant, such as people's names, may be needed to make sense of the tenant's rows.
  const outside = actions?.find((pair) => writesOutside(type, findAction(services, pair)));
  if (outside)
    throw badField('actions', `${outside.join('.')} would change what is outside the ${type.name}.`);
  return { actions, tenant: { type: type.name, id: String(id) } };
}

function writesOutside(tenant: RowType, found: readonly [ObjectType, string] | undefined): boolean {
  const isInside = (type: ObjectType): boolean =>
    type === tenant || (!!type.tenant && isInside(type.tenant.type));
  return !found || !(isInside(found[0]) || found[0].reads.includes(found[1]));
}

export function readScope(stored: unknown): Scope | undefined {
  return storedScope.safeParse(stored).data;
}

/** Undefined if the scope limits nothing, or names anything that the policies no longer have. */
export function ceilingOf(services: Services, stored: unknown): Ceiling | undefined {
  const { actions, tenant } = readScope(stored) ?? {};
  if (!actions && !tenant) return undefined;
  const found = actions?.map((pair) => findAction(services, pair));
  const type = services.types.filter(hasRows).find(({ name, asTenant }) => asTenant && name === tenant?.type);
  if (found?.includes(undefined) || (tenant && !type)) return undefined;
  return {
    ...(found && { actions: found.filter((pair) => pair !== undefined) }),
    ...(tenant && type && { tenant: [type, tenant.id] }),
  };
}

function findAction(
  { types }: Services,
  [name, action]: readonly [string, string],
): readonly [ObjectType, string] | undefined {
  const type = types.find((each) => each.name === name);
  return type?.actions.includes(action) ? [type, action] : undefined;
}
