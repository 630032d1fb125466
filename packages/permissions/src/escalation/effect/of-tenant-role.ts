import { sql } from 'drizzle-orm';
import { isOfTenantRole } from '../../engine/index.ts';
import { sqlText } from '../../sql/index.ts';
import type { GrantRow } from '../change/change.ts';
import { grantJson } from '../change/images.ts';
import type { GateContext } from '../gate-context.ts';
import type { Effect, Origin } from './effect.ts';
import { addGranted, originOfGrant } from './of-grants.ts';

/** A role with more grants than this is taken to be granted on every row. */
const MOST_GRANTS = 20_000;

/** Adds what the definition of a tenant's own role does: each grant of it now gives more, or less. */
export async function addEffectOfTenantRole(gate: GateContext, effect: Effect): Promise<void> {
  const { before, after } = gate.tenantRole ?? {};
  const role = after ?? before;
  const { types } = gate.programs.after;
  const [type, tenant] = [types.get(role?.type ?? ''), types.get(role?.tenant_type ?? '')];
  if (!role || !type || !tenant) return;

  const permits = [{ type: tenant, key: role.tenant_id, anyOf: ['share'] }];
  const definition: Origin = { exempt: false, permits, until: null, affectsOnlyOthers: true };
  effect.giving.add(definition);
  const added = after?.includes.filter((each) => !before?.includes.includes(each)) ?? [];
  const dropped = before?.includes.filter((each) => !after?.includes.includes(each)) ?? [];
  if (type === tenant)
    for (const permission of added)
      effect.gifts.push({ type, permission, key: role.tenant_id, origin: definition });

  const found = await gate.session.rows<{ grant: GrantRow }>(
    sql`select ${sql.raw(grantJson(sqlText`g`))} as grant from ambit.grants g
      where ${sql.raw(isOfTenantRole(sqlText`g`))} and permission = ${role.permission}
        and (expires_at is null or expires_at > statement_timestamp()) limit ${MOST_GRANTS + 1}`,
  );
  const targets =
    found.length > MOST_GRANTS
      ? [
          {
            type,
            key: null,
            origin: {
              ...definition,
              permits: [{ type, key: null, anyOf: ['share'] }],
              affectsOnlyOthers: false,
            },
          },
        ]
      : found.map(({ grant }) => ({ type, key: grant.target_id, origin: originOfGrant(gate, grant, type) }));
  for (const target of targets) {
    addGranted(gate, effect, target, added, 'up');
    addGranted(gate, effect, target, dropped, 'down');
  }
}
