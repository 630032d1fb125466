import { conferring, type ObjectType } from '../../policy/index.ts';
import { USER } from '../../schema/index.ts';
import type { GrantRow, RoleChange } from '../change/change.ts';
import { type GateContext, isAuthor } from '../gate-context.ts';
import { type Effect, type Origin, shiftOf } from './effect.ts';
import type { Direction, Use } from './rule-graph.ts';

/** Adds what grants do that were made, revoked, or given another end. */
export function addEffectOfGrants(gate: GateContext, effect: Effect): void {
  for (const { before, after, incidental } of gate.grants) {
    if (incidental) continue;
    if (after) addGrant(gate, effect, after, 'up');
    const remaining = after ? Math.max(expiryOf(after), gate.now) : gate.now;
    if (before && expiryOf(before) > remaining) addGrant(gate, effect, before, 'down');
  }
}

/** In milliseconds. Plain SQL may have stored `infinity`, which no `Date` reads. */
function expiryOf({ expires_at }: GrantRow): number {
  return Date.parse(expires_at ?? '') || Number.POSITIVE_INFINITY;
}

function untilOf(grant: GrantRow): string | null {
  return Number.isFinite(expiryOf(grant)) ? grant.expires_at : null;
}

function addGrant(gate: GateContext, effect: Effect, grant: GrantRow, direction: Direction): void {
  const { target_id: key, permission } = grant;
  const type = gate.programs.after.types.get(grant.target_type);
  if (!type) return;
  const given = direction === 'up';
  const origin: Origin = {
    exempt: false,
    permits: [{ type, key, anyOf: ['share'] }],
    until: untilOf(grant),
    affectsOnlyOthers: grant.subject_type === USER && !isAuthor(gate, grant.subject_id),
    by: given ? 'grant' : undefined,
  };
  if (given) {
    effect.gifts.push({ type, permission, key, origin });
    effect.giving.add(origin);
  }
  for (const use of usesOfGrants(gate, type)) {
    if (use.leaf.kind !== 'stored' || !use.leaf.permissions.includes(permission)) continue;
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
