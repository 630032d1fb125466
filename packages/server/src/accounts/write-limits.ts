import { isDeepStrictEqual } from 'node:util';
import { type Access, type ObjectType, type RowId, type Rule, unrestricted } from '@ambit/permissions';
import { inArray, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Services } from '../services/index.ts';

/**
 * Whether two accounts differ in a column by which an action limits what they write, such as the most that each may
 * spend. That is about rows which are not there yet, so no stored row need show it.
 */
export async function limitsDiffer(
  { policies, users }: Services,
  access: Access,
  [type, action]: readonly [ObjectType, string],
  accounts: readonly RowId[],
): Promise<boolean> {
  const {
    allow,
    deny = [],
    after = [],
  } = policies.find((each) => each.type === type)?.rules.get(action) ?? {};
  const onNewRow = action === 'create' && allow ? [allow, ...deny.map(({ rule }) => rule)] : [];
  const columns = [...onNewRow, ...after.map(({ rule }) => rule)]
    .flatMap(actorColumnsIn)
    .filter((column) => column !== users.key);
  if (columns.length === 0) return false;
  const { db } = unrestricted(access, 'it only asks whether two values are the same');
  const [one, other] = await db
    .select({ values: sql`row(${sql.join(columns, sql`, `)})::text` })
    .from(users.table)
    .where(inArray(users.key, [...accounts]));
  return !isDeepStrictEqual(one, other);
}

function actorColumnsIn(rule: Rule<string>): PgColumn[] {
  if ('rules' in rule) return rule.rules.flatMap(actorColumnsIn);
  if ('rule' in rule) return actorColumnsIn(rule.rule);
  if (rule.kind === 'attribute') return [rule.column];
  return rule.kind === 'compare' && 'actorColumn' in rule.comparison ? [rule.comparison.actorColumn] : [];
}
