import type { Session } from '../engine/index.ts';
import type { ObjectType } from '../policy/index.ts';
import { Effect, type Origin } from './effect/effect.ts';
import { tenantRoleReader } from './effect/tenant-role-reader.ts';
import { type GateContext, loadGateContext } from './gate-context.ts';
import { shortfalls } from './verdict/demands.ts';

/** The shortest grant that a form could ask for. */
const A_MINUTE = 60_000;

/** Those of the permissions that the gate would let the actor grant on a row or, with no key, on the whole type. */
export async function whatMayBeGiven(
  session: Session,
  type: ObjectType,
  key: string | null,
  permissions: readonly string[],
): Promise<{ name: string; needsEnd: boolean }[]> {
  if (session.identity.system) return permissions.map((name) => ({ name, needsEnd: false }));
  const gate = await loadGateContext(session, {});
  const notForever = await refused(gate, type, key, permissions, null);
  const never = await refused(gate, type, key, notForever, new Date(gate.now + A_MINUTE).toISOString());
  return permissions
    .filter((name) => !never.includes(name))
    .map((name) => ({ name, needsEnd: notForever.includes(name) }));
}

async function refused(
  gate: GateContext,
  type: ObjectType,
  key: string | null,
  permissions: readonly string[],
  until: string | null,
): Promise<string[]> {
  if (gate.superuser) return [];
  const includesOf = await tenantRoleReader(gate, permissions);
  const effect = new Effect();
  for (const permission of permissions) {
    const permits = [{ type, key, anyOf: ['share'] }];
    const origin: Origin = {
      requestedId: permission,
      exempt: false,
      permits,
      until,
      affectsOnlyOthers: true,
    };
    for (const included of includesOf(permission))
      effect.gifts.push({ type, permission: included, key, origin });
    effect.giving.add(origin);
  }
  const { lacking } = await shortfalls(gate, effect, []);
  return permissions.filter((name) => lacking.some(({ origin }) => origin.requestedId === name));
}
