import type { Link } from './links.ts';
import type { ObjectType, RowType } from './object-type.ts';
import { hasRows } from './object-type.ts';
import { includedIn, rolesOf } from './roles.ts';

/** What makes a type's rows tenants. */
export interface AsTenant<Role extends string = string> {
  /** The role that every member has. */
  members: Role;
  /** The value of the request that names the active tenant. With it, the walls open for that tenant alone. */
  active?: string;
}

/** How a row finds its tenant: by a link to the tenant itself, or to a row that has one. */
export interface TenantLink {
  link: Link;
  type: RowType;
}

/** The relation that a wall demands: being a member of the row's tenant. No action or role can have this name. */
export const INSIDER = 'insider of its tenant';

/** The type whose rows are this one's tenants. A tenant is its own. */
export function tenantTypeOf(type: ObjectType): RowType | undefined {
  if (type.asTenant && hasRows(type)) return type;
  return type.tenant && tenantTypeOf(type.tenant.type);
}

/** Whether to have this role, or any that includes it, is to be a member of the tenant. */
export function confersMembership(type: ObjectType, permission: string): boolean {
  return !!type.asTenant && includedIn(rolesOf(type, []), permission).includes(type.asTenant.members);
}

/**
 * A grant of a tenant's own role is stored as `name@id`, so that two tenants can use one name and nothing else
 * can. This gives the name that people know.
 */
export function permissionName(stored: string): string {
  return stored.replace(/@.*/, '');
}

export function isTenantRole(stored: string): boolean {
  return stored.includes('@');
}
