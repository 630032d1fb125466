import type { ObjectType } from '../../policy/object-type.ts';
import { conferring } from '../../policy/roles.ts';
import { USER } from '../../schema/tables.ts';
import type { GrantRow, RoleChange } from '../change/change.ts';
import { type Inquiry, isAuthor } from '../gate-context.ts';
import { type Effect, type Origin, shiftOf } from './effect.ts';
import type { Direction, Use } from './rule-graph.ts';

/** Adds what grants do that were made, revoked, or given another end. */
export function addEffectOfGrants(inquiry: Inquiry, effect: Effect): void {
  for (const { before, after, incidental } of inquiry.grants) {
    if (incidental) continue;
    if (after) addGrant(inquiry, effect, after, 'up');
    const remaining = after ? Math.max(endOf(after), inquiry.now) : inquiry.now;
    if (before && endOf(before) > remaining) addGrant(inquiry, effect, before, 'down');
  }
}

/** In milliseconds. Plain SQL may have stored `infinity`, which no `Date` reads. */
function endOf({ expires_at }: GrantRow): number {
  return Date.parse(expires_at ?? '') || Number.POSITIVE_INFINITY;
}

function untilOf(grant: GrantRow): string | null {
  return Number.isFinite(endOf(grant)) ? grant.expires_at : null;
}

function addGrant(inquiry: Inquiry, effect: Effect, grant: GrantRow, direction: Direction): void {
  const { target_id: key, permission } = grant;
  const type = inquiry.programs.after.types.get(grant.target_type);
  if (!type) return;
  const given = direction === 'up';
  const origin: Origin = {
    named: false,
    permits: [{ type, key, anyOf: ['share'] }],
    until: untilOf(grant),
    sparesAuthor: grant.subject_type === USER && !isAuthor(inquiry, grant.subject_id),
    by: given ? 'grant' : undefined,
  };
  if (given) {
    effect.gifts.push({ type, permission, key, origin });
    effect.giving.add(origin);
  }
  for (const use of usesOfGrants(inquiry, type)) {
    if (use.leaf.kind !== 'stored' || !use.leaf.permissions.includes(permission)) continue;
    effect.shifts.push({ ...shiftOf(inquiry.graph, use, direction, key, origin), given });
  }
}

/** Adds what a role's definition does: it changes, on every row and for good, what the role's holders have. */
export function addEffectOfRole(inquiry: Inquiry, effect: Effect, { type, includes }: RoleChange): void {
  const sharing = type.actions.includes('view') ? ['view', 'share'] : ['share'];
  const permits = sharing.map((action) => ({ type, key: null, anyOf: [action] }));
  const origin: Origin = { named: false, permits, until: null, sparesAuthor: false, by: 'role' };
  effect.giving.add(origin);
  for (const permission of includes) effect.gifts.push({ type, permission, key: null, origin });

  const { before, after } = inquiry.programs;
  for (const use of usesOfGrants(inquiry, type)) {
    const [were, are] = [
      conferring(before.roles(type), use.relation.name),
      conferring(after.roles(type), use.relation.name),
    ];
    if (are.some((role) => !were.includes(role)))
      effect.shifts.push({ ...shiftOf(inquiry.graph, use, 'up', null, origin), given: true });
    if (were.some((role) => !are.includes(role)))
      effect.shifts.push(shiftOf(inquiry.graph, use, 'down', null, origin));
  }
}

function usesOfGrants({ graph }: Inquiry, type: ObjectType): Use[] {
  return graph.uses.filter(({ leaf }) => leaf.kind === 'stored' && leaf.type === type);
}
