import type { ObjectType } from '../../policy/index.ts';
import { encodeKey, keyIs, sameKey } from '../../schema/index.ts';
import type { SqlText } from '../../sql/index.ts';
import { and, exists, FALSE, sqlText } from '../../sql/index.ts';
import type { CompileContext } from './context.ts';
import { follow, leadsTo } from './leaves.ts';
import type { SqlRow } from './statement.ts';

/** SQL for the canonical key of a row's tenant: NULL if it has none. */
export function tenantKeyOf(context: CompileContext, type: ObjectType, row: SqlRow): SqlText {
  const { tenant } = type;
  if (!tenant) return type.asTenant ? encodeKey(type, type.key.map(row)) : sqlText`null::text`;
  const { from, on, to } = follow(context, tenant.link, row);
  if (tenant.type.asTenant && from.length === 0) return encodeKey(tenant.type, to);
  const parent = context.statement.scan(tenant.type.table);
  return sqlText`(select ${tenantKeyOf(context, tenant.type, parent.row)} from ${[...from, parent.from]}
    where ${and(on, sameKey(tenant.type, tenant.type.key.map(parent.row), to))})`;
}

/** SQL for whether a row is in the tenant with this key, in a form that indexes serve. */
export function isInTenant(context: CompileContext, type: ObjectType, row: SqlRow, key: SqlText): SqlText {
  const { tenant } = type;
  if (!tenant) return type.asTenant ? keyIs(type, type.key.map(row), key) : FALSE;
  return leadsTo(context, tenant.link, row, (to, back) => {
    if (tenant.type.asTenant) return keyIs(back, back.values, key);
    const parent = context.statement.scan(tenant.type.table);
    const isParent = sameKey(tenant.type, tenant.type.key.map(parent.row), to);
    return exists(parent.from, and(isParent, isInTenant(context, tenant.type, parent.row, key)));
  });
}
