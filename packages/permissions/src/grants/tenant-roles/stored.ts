import type { SQL } from 'drizzle-orm';
import { sql } from 'drizzle-orm';
import type { Session } from '../../engine/index.ts';
import type { TenantRoleRow } from '../../escalation/index.ts';
import type { ObjectType } from '../../policy/index.ts';
import { tenantTypeOf } from '../../policy/index.ts';
import { queryRows } from '../../schema/index.ts';

export const ROLE_JSON = sql.raw('to_json(tenant_roles.*) as role');

/** A tenant's role of this name, locked until the transaction ends. */
export async function lockTenantRole(
  session: Session,
  type: ObjectType,
  tenant: string,
  name: string,
  lock: 'share' | 'update',
): Promise<TenantRoleRow | undefined> {
  const [found] = await queryRows<{ role: TenantRoleRow }>(
    session.db,
    sql`select ${ROLE_JSON} from ambit.tenant_roles
      where ${ofTenant(type, tenant)} and type = ${type.name} and name = ${name} for ${sql.raw(lock)}`,
  );
  return found?.role;
}

/** A tenant's roles, by name: for one type or, with `everyType`, for all. */
export async function rolesOfTenant(
  session: Session,
  type: ObjectType,
  tenant: string,
  { everyType = false } = {},
): Promise<TenantRoleRow[]> {
  const found = await queryRows<{ role: TenantRoleRow }>(
    session.db,
    sql`select ${ROLE_JSON} from ambit.tenant_roles
      where ${ofTenant(type, tenant)} and ${everyType ? sql`true` : sql`type = ${type.name}`} order by name, type`,
  );
  return found.map(({ role }) => role);
}

function ofTenant(type: ObjectType, tenant: string): SQL {
  return sql`tenant_type = ${tenantTypeOf(type)?.name ?? ''} and tenant_id = ${tenant}`;
}
