import { and, eq, isNull, type SQL, sql } from 'drizzle-orm';
import type { Session, SubjectColumns } from '../engine/index.ts';
import { type GrantChange, type GrantRow, grantJson } from '../escalation/index.ts';
import { AmbitError, keyOfId } from '../policy/index.ts';
import { arrayText, grants, queryRows } from '../schema/index.ts';
import { sqlText } from '../sql/index.ts';
import type { GrantWrite } from './write-grants.ts';

/** The grants whose ends the change would replace. They are locked, so that these are still their ends then. */
export async function lockGrants(
  { db }: Session,
  { type, ids, permission }: GrantWrite,
  { subjectType, subjectId, subjectPermission }: SubjectColumns,
): Promise<GrantRow[]> {
  const keys = arrayText(ids?.flatMap((id) => keyOfId(type, id) ?? []) ?? []);
  const isOnTarget: SQL = ids
    ? sql`${grants.targetId} = any (${keys}::text::text[])`
    : isNull(grants.targetId);
  const rows = await queryRows<{ grant: GrantRow }>(
    db,
    sql`select ${sql.raw(grantJson(sqlText`ambit.grants`))} as grant from ambit.grants where ${and(
      eq(grants.targetType, type.name),
      isOnTarget,
      eq(grants.permission, permission),
      sql`subject = ${`${subjectType}#${subjectPermission}:${subjectId}`}`,
    )} order by id for update`,
  );
  return rows.map(({ grant }) => grant);
}

/** A grant that stays as it was is judged too, so that the answer does not depend on what is already stored. */
export function grantChanges(
  existing: readonly GrantRow[],
  written: readonly { after: GrantRow; isNew: boolean }[],
): GrantChange[] {
  const changes = new Map<number, GrantChange>(existing.map((row) => [row.id, { before: row, after: row }]));
  for (const { after, isNew } of written) {
    const before = changes.get(after.id)?.before ?? null;
    if (!before && !isNew)
      throw new AmbitError('CONFLICT', 'Someone else has just made this grant. Try again.');
    changes.set(after.id, { before, after });
  }
  return [...changes.values()];
}
