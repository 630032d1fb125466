import { type Access, sessionOf } from '../../engine/index.ts';
import { whatMayBeGiven } from '../../escalation/index.ts';
import { includedIn, keyOfId, permissionName } from '../../policy/index.ts';
import { storedTerms } from '../authority.ts';
import { rolesOfTenant } from '../tenant-roles/stored.ts';
import { requireSharer, type Target, tenantOfTarget } from './target.ts';

// What a form for a new grant offers. The grant itself judges all of it again.

export interface Grantable {
  name: string;
  kind: 'role' | 'action';
  /** The actions that come with it. */
  actions: string[];
  /** The actor's own hold on it ends, so the grant must end too. */
  needsEnd: boolean;
}

/** The roles, and then the actions, that the actor may give on the target. */
export async function grantableOn(access: Access, target: Target): Promise<Grantable[]> {
  await requireSharer(access, target);
  const { type, id } = target;
  const session = sessionOf(access);
  const { program } = await session.snapshot();
  const roles = program.roles(type);
  const counted = storedTerms(program, type).flatMap(({ permissions }) => permissions);
  const key = id === null ? null : (keyOfId(type, id) ?? '');
  const tenant = await tenantOfTarget(access, target);
  const own = tenant === undefined ? [] : await rolesOfTenant(session, type, tenant);
  const includesOf = (permission: string): readonly string[] =>
    own.find((role) => role.permission === permission)?.includes ?? [permission];
  const offers = [...roles.keys(), ...own.map(({ permission }) => permission), ...type.actions].filter(
    (permission) => includesOf(permission).some((each) => counted.includes(each)),
  );
  return (await whatMayBeGiven(session, type, key, offers)).map(({ name, needsEnd }) => ({
    name: permissionName(name),
    kind: type.actions.includes(name) ? 'action' : 'role',
    actions: type.actions.filter((action) =>
      includesOf(name).some((each) => includedIn(roles, each).includes(action)),
    ),
    needsEnd,
  }));
}
