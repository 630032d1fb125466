import { conferring, type ObjectType } from '../../policy/index.ts';
import { USER } from '../../schema/index.ts';
import type { GrantRow, RoleChange } from '../change/change.ts';
import { type GateContext, isAuthor } from '../gate-context.ts';
import type { Gift } from './effect.ts';
import { type Effect, type Origin, shiftOf } from './effect.ts';
import type { Direction, Use } from './rule-graph.ts';
import { tenantRoleReader } from './tenant-role-reader.ts';

/** Adds what grants do that were made, revoked, or given another end. */
export async function addEffectOfGrants(gate: GateContext, effect: Effect): Promise<void> {
  const changes = gate.grants.filter(({ incidental }) => !incidental);
  const includesOf = await tenantRoleReader(
    gate,
    changes.flatMap(({ before, after }) => (after ?? before)?.permission ?? []),
  );
  for (const { before, after } of changes) {
    if (after) addGrant(gate, effect, after, includesOf(after.permission), 'up');
    const remaining = after ? Math.max(expiryOf(after), gate.now) : gate.now;
    if (before && expiryOf(before) > remaining)
      addGrant(gate, effect, before, includesOf(before.permission), 'down');
  }
}

/** In milliseconds. Plain SQL may have stored `infinity`, which no `Date` reads. */
function expiryOf({ expires_at }: GrantRow): number {
  return Date.parse(expires_at ?? '') || Number.POSITIVE_INFINITY;
}

function untilOf(grant: GrantRow): string | null {
  return Number.isFinite(expiryOf(grant)) ? grant.expires_at : null;
}

function addGrant(
  gate: GateContext,
  effect: Effect,
  grant: GrantRow,
  permissions: readonly string[],
  direction: Direction,
): void {
  const type = gate.programs.after.types.get(grant.target_type);
  if (!type) return;
  const origin: Origin = {
    ...originOfGrant(gate, grant, type),
    by: direction === 'up' ? 'grant' : undefined,
  };
  if (direction === 'up') effect.giving.add(origin);
  addGranted(gate, effect, { type, key: grant.target_id, origin }, permissions, direction);
}

export function originOfGrant(gate: GateContext, grant: GrantRow, type: ObjectType): Origin {
  const permits = [{ type, key: grant.target_id, anyOf: ['share'] }];
  const affectsOnlyOthers = grant.subject_type === USER && !isAuthor(gate, grant.subject_id);
  return { exempt: false, permits, until: untilOf(grant), affectsOnlyOthers };
}

/** Adds that a grant on a target begins, or ceases, to give these permissions. */
export function addGranted(
  gate: GateContext,
  effect: Effect,
  { type, key, origin }: Pick<Gift, 'type' | 'key' | 'origin'>,
  permissions: readonly string[],
  direction: Direction,
): void {
  const given = direction === 'up';
  if (given) for (const permission of permissions) effect.gifts.push({ type, permission, key, origin });
  for (const use of usesOfGrants(gate, type)) {
    if (use.leaf.kind !== 'stored' || !use.leaf.permissions.some((each) => permissions.includes(each)))
      continue;
    effect.shifts.push({ ...shiftOf(gate.graph, use, direction, key, origin), given });
  }
}

/** Adds what a role's definition does: it changes, on every row and with no end, what the role's holders have. */
export function addEffectOfRole(gate: GateContext, effect: Effect, { type, includes }: RoleChange): void {
  const sharing = type.actions.includes('view') ? ['view', 'share'] : ['share'];
  const permits = sharing.map((action) => ({ type, key: null, anyOf: [action] }));
  const origin: Origin = { exempt: false, permits, until: null, affectsOnlyOthers: false, by: 'role' };
  effect.giving.add(origin);
  for (const permission of includes) effect.gifts.push({ type, permission, key: null, origin });

  const { before, after } = gate.programs;
  for (const use of usesOfGrants(gate, type)) {
    const [were, are] = [
      conferring(before.roles(type), use.relation.name),
      conferring(after.roles(type), use.relation.name),
    ];
    if (are.some((role) => !were.includes(role)))
      effect.shifts.push({ ...shiftOf(gate.graph, use, 'up', null, origin), given: true });
    if (were.some((role) => !are.includes(role)))
      effect.shifts.push(shiftOf(gate.graph, use, 'down', null, origin));
  }
}

function usesOfGrants({ graph }: GateContext, type: ObjectType): Use[] {
  return graph.uses.filter(({ leaf }) => leaf.kind === 'stored' && leaf.type === type);
}
