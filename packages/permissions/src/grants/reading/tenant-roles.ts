import type { Access } from '../../engine/index.ts';
import { sessionOf } from '../../engine/index.ts';
import { badField, includedIn, keyOfId, permissionName, tenantTypeOf } from '../../policy/index.ts';
import { storedTerms } from '../authority.ts';
import { includable } from '../tenant-roles/define.ts';
import { heldAcross } from '../tenant-roles/held-across.ts';
import { rolesOfTenant } from '../tenant-roles/stored.ts';
import type { Target } from './target.ts';
import { allTypes, requireSharer } from './target.ts';

export interface TenantRoles {
  type: string;
  roles: { name: string; includes: string[] }[];
  /** What a role can include, and whether the reader holds enough in this tenant to put it in one. */
  includable: { name: string; kind: 'role' | 'action'; held: boolean }[];
}

/** A tenant's own roles, for each of its types that takes grants. It requires `share` on the tenant. */
export async function listTenantRoles(access: Access, target: Target): Promise<TenantRoles[]> {
  const { type: home, id } = target;
  if (!home.asTenant || id === null) throw badField('type', 'Name a row of a type whose rows are tenants.');
  await requireSharer(access, target);
  const session = sessionOf(access);
  const { program } = await session.snapshot();
  const tenant = keyOfId(home, id) ?? '';
  const stored = await rolesOfTenant(session, home, tenant, { everyType: true });

  const described: TenantRoles[] = [];
  for (const type of allTypes(access).filter((each) => tenantTypeOf(each) === home)) {
    const counted = storedTerms(program, type).flatMap(({ permissions }) => permissions);
    const names = includable(type).filter((name) => counted.includes(name));
    if (names.length === 0) continue;
    const held = await heldAcross(session, type, tenant);
    const isHeld = (name: string): boolean =>
      includedIn(program.roles(type), name).every(
        (each) => !type.actions.includes(each) || held.includes(each),
      );
    described.push({
      type: type.name,
      roles: stored
        .filter((role) => role.type === type.name)
        .map(({ permission, includes }) => ({ name: permissionName(permission), includes })),
      includable: names.map((name) => ({
        name,
        kind: type.actions.includes(name) ? 'action' : 'role',
        held: isHeld(name),
      })),
    });
  }
  return described;
}
