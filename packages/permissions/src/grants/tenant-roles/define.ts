import { eq, sql } from 'drizzle-orm';
import type { Session } from '../../engine/index.ts';
import { forbidden, isOfTenantRole } from '../../engine/index.ts';
import type { ChangeSet, GrantRow, TenantRoleRow } from '../../escalation/index.ts';
import { grantJson, requireNoWayUp } from '../../escalation/index.ts';
import type { ObjectType, RowId, RowType } from '../../policy/index.ts';
import {
  AmbitError,
  badField,
  confersMembership,
  includedIn,
  inWords,
  isName,
  keyOfId,
  NAME_RULE,
  tenantTypeOf,
} from '../../policy/index.ts';
import { arrayText, queryRows, tenantRoles } from '../../schema/index.ts';
import { sqlText } from '../../sql/index.ts';
import { lockAsSharer } from '../as-sharer.ts';
import { recorded } from '../recorded.ts';
import { heldAcross } from './held-across.ts';
import { lockTenantRole, ROLE_JSON, rolesOfTenant } from './stored.ts';

/** Few enough to list on one page, and to keep one tenant from filling the table. */
const MOST_ROLES = 200;

interface Named {
  tenant: RowId;
  name: string;
  reason: string;
}

export function defineTenantRole(
  session: Session,
  type: ObjectType,
  spec: Named & { includes: readonly string[] },
): Promise<void> {
  const { name } = spec;
  const includes = [...new Set(spec.includes)];
  return changeTenantRole(session, type, spec, async (inner, home, tenant, before) => {
    const { program } = await inner.snapshot();
    if (!before && (type.actions.includes(name) || program.roles(type).has(name)))
      throw badField('name', `"${name}" is already the name of a role or an action.`);
    if (!before && (await rolesOfTenant(inner, type, tenant, { everyType: true })).length >= MOST_ROLES)
      throw new AmbitError(
        'PRECONDITION_FAILED',
        `One ${inWords(home.name)} may have at most ${MOST_ROLES} roles.`,
      );
    assertIncludable(type, includes);
    // The gate judges a role on the tenant's own row.
    if (type !== home)
      await requireHeld(
        inner,
        type,
        tenant,
        includes.filter((each) => !before?.includes.includes(each)),
      );

    const [written] = await queryRows<{ role: TenantRoleRow }>(
      inner.db,
      sql`insert into ambit.tenant_roles (tenant_type, tenant_id, type, name, includes)
        values (${home.name}, ${tenant}, ${type.name}, ${name}, ${arrayText(includes)}::text::text[])
        on conflict (tenant_type, tenant_id, type, name) do update set includes = excluded.includes returning ${ROLE_JSON}`,
    );
    return { tenantRole: { before: before ?? null, after: written?.role ?? null } };
  });
}

export function removeTenantRole(session: Session, type: ObjectType, spec: Named): Promise<void> {
  return changeTenantRole(session, type, spec, async ({ db }, home, _, before) => {
    if (!before) throw new AmbitError('NOT_FOUND', `This ${inWords(home.name)} has no role of that name.`);
    const revoked = await queryRows<{ grant: GrantRow }>(
      db,
      sql`delete from ambit.grants g where ${sql.raw(isOfTenantRole(sqlText`g`))} and permission = ${before.permission}
        returning ${sql.raw(grantJson(sqlText`g`))} as grant`,
    );
    await db.delete(tenantRoles).where(eq(tenantRoles.id, before.id));
    return {
      tenantRole: { before, after: null },
      grants: revoked.map(({ grant }) => ({ before: grant, after: null })),
    };
  });
}

/** What a tenant's role may include. Membership is not among it, so that whoever leaves loses all such roles. */
export function includable(type: ObjectType): string[] {
  return [...Object.keys(type.roles).filter((role) => !confersMembership(type, role)), ...type.actions];
}

function assertIncludable(type: ObjectType, includes: readonly string[]): void {
  const other = includes.find((each) => !includable(type).includes(each));
  if (other === undefined) return;
  throw badField(
    'includes',
    Object.hasOwn(type.roles, other)
      ? `"${other}" makes a person a member, which this role cannot do. Include its actions instead.`
      : `"${other}" is not an action or a built-in role.`,
  );
}

async function requireHeld(
  session: Session,
  type: ObjectType,
  tenant: string,
  includes: readonly string[],
): Promise<void> {
  const roles = (await session.snapshot()).program.roles(type);
  const held = await heldAcross(session, type, tenant);
  const lacking = includes
    .flatMap((each) => includedIn(roles, each))
    .find((each) => type.actions.includes(each) && !held.includes(each));
  if (lacking === undefined) return;
  const home = inWords(tenantTypeOf(type)?.name ?? '');
  throw forbidden(
    session.actor,
    `This requires "${inWords(lacking)}" on every ${inWords(type.name)} of this ${home}.`,
  );
}

function changeTenantRole(
  session: Session,
  type: ObjectType,
  { tenant: id, name, reason }: Named,
  change: (
    session: Session,
    home: RowType,
    tenant: string,
    before: TenantRoleRow | undefined,
  ) => Promise<ChangeSet>,
): Promise<void> {
  const home = tenantTypeOf(type);
  if (!home) return Promise.reject(badField('tenant', `${inWords(type.name)} has no tenants.`));
  return recorded(session, reason, async (inner) => {
    await lockAsSharer(inner, { type: home, ids: [id] });
    if (!isName(name)) throw badField('name', NAME_RULE);
    const tenant = keyOfId(home, id) ?? '';
    // One at a time in each tenant, so that two cannot both find a name free.
    await inner.db.execute(
      sql`select ambit.take_locks(array[hashtextextended(${`tenant roles ${home.name} ${tenant}`}, 0)])`,
    );
    const before = await lockTenantRole(inner, type, tenant, name, 'update');
    await requireNoWayUp(inner, await change(inner, home, tenant, before));
  });
}
