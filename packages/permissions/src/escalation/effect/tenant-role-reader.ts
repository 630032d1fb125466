import { sql } from 'drizzle-orm';
import { isTenantRole } from '../../policy/index.ts';
import { arrayText } from '../../schema/index.ts';
import type { TenantRoleRow } from '../change/change.ts';
import type { GateContext } from '../gate-context.ts';

/** Gives a function from a grant's permission to those that rules know: for a tenant's own role, what it includes. */
export async function tenantRoleReader(
  { session, tenantRole }: GateContext,
  permissions: readonly string[],
): Promise<(permission: string) => readonly string[]> {
  const wanted = [...new Set(permissions.filter(isTenantRole))];
  const stored =
    wanted.length === 0
      ? []
      : await session.rows<Pick<TenantRoleRow, 'permission' | 'includes'>>(
          sql`select permission, to_json(includes) as includes from ambit.tenant_roles
            where permission = any (${arrayText(wanted)}::text::text[])`,
        );
  // The change may have removed the role whose grants are asked about.
  const roles = [...stored, ...(tenantRole?.before ? [tenantRole.before] : [])];
  return (permission) => roles.find((role) => role.permission === permission)?.includes ?? [permission];
}
