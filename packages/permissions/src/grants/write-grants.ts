import { and, eq, isNull, type SQL, sql } from 'drizzle-orm';
import { Question, type Session, type Subject, type SubjectColumns } from '../engine/index.ts';
import { type GrantChange, type GrantRow, grantJson, requireNoWayUp } from '../escalation/index.ts';
import {
  AmbitError,
  badField,
  inWords,
  isName,
  keyOfId,
  type ObjectType,
  type RowId,
} from '../policy/index.ts';
import { arrayText, grants, queryRows } from '../schema/index.ts';
import { type SqlText, sqlText } from '../sql/index.ts';
import { asSharer } from './as-sharer.ts';
import { recorded } from './recorded.ts';
import { assertGrantable, columnsOf, lockSubject } from './subject.ts';

export interface GrantWrite {
  type: ObjectType;
  /** Null for the whole type. */
  ids: readonly RowId[] | null;
  to: Subject;
  permission: string;
  reason: string;
}

/** Returns how many grants are new or have a new end. */
export function addGrants(session: Session, change: GrantWrite, until: Date | null): Promise<number> {
  const { type, permission } = change;
  if (
    until !== null &&
    !(until instanceof Date && until.getTime() > Date.now() && until.getUTCFullYear() < 10_000)
  ) {
    return Promise.reject(badField('until', 'The end must be a time in the future.'));
  }
  return recorded(session, change.reason, async (inner) => {
    // Whoever may not share the target learns nothing more, not even which roles and subjects exist.
    await asSharer(
      await Question.ask(inner, { live: true }),
      change,
      () => sqlText`select null::json where false`,
    );
    const question = await Question.ask(inner, { live: true });
    const { program } = question.snapshot;
    if (!type.actions.includes(permission) && !program.roles(type).has(permission)) {
      throw badField('permission', `${inWords(type.name)} has no role or action "${permission}".`);
    }
    const wanted = columnsOf(inner, change.to);
    assertGrantable(program, type, permission, wanted);
    const subject = await lockSubject(inner, wanted);

    const existing = await lockGrants(inner, change, subject);

    const { statement } = question;
    const values = [type.name, permission, ...subjectValues(subject)].map((value) => statement.text(value));
    const end = until ? sqlText`${statement.text(until.toISOString())}::timestamptz` : sqlText`null`;
    const grant = statement.alias();
    const written = await asSharer<{ after: GrantRow; isNew: boolean }>(
      question,
      change,
      (targets) => sqlText`insert into ambit.grants as ${grant}
          (target_id, target_type, permission, subject_type, subject_id, subject_permission, expires_at)
        select key, ${values}, ${end} from ${targets} order by key
        on conflict (target_type, target_id, subject, permission) do update set expires_at = excluded.expires_at
        where ${grant}.expires_at is distinct from excluded.expires_at
        returning json_build_object('after', ${grantJson(grant)}, 'isNew', ${grant}.xmax = 0)`,
    );
    await requireNoWayUp(inner, { grants: grantChanges(existing, written) });
    return written.length;
  });
}

/** Returns how many grants there were to remove. */
export function removeGrants(session: Session, change: GrantWrite): Promise<number> {
  return recorded(session, change.reason, async (inner) => {
    if (!isName(change.permission))
      throw badField('permission', 'This is not the name of a role or an action.');
    const question = await Question.ask(inner, { live: true });
    const { statement } = question;
    const values = [change.type.name, change.permission, ...subjectValues(columnsOf(inner, change.to))];
    const grant = statement.alias();
    const isOn = (targets: SqlText): SqlText =>
      change.ids
        ? sqlText`target_id in (select key from ${targets})`
        : sqlText`target_id is null and exists (select from ${targets})`;
    const removed = await asSharer<GrantRow>(
      question,
      change,
      (targets) => sqlText`delete from ambit.grants ${grant} where ${isOn(targets)}
        and (target_type, permission, subject_type, subject_id, subject_permission)
          = (${values.map((value) => statement.text(value))})
        returning ${grantJson(grant)}`,
    );
    await requireNoWayUp(inner, { grants: removed.map((before) => ({ before, after: null })) });
    return removed.length;
  });
}

function subjectValues({ subjectType, subjectId, subjectPermission }: SubjectColumns): string[] {
  return [subjectType, subjectId, subjectPermission];
}

/** The grants whose ends the change would replace. They are locked, so that these are still their ends then. */
async function lockGrants(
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
function grantChanges(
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
