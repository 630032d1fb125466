import { and, or, type SQL, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { type Access, hasId, type Subject, sessionOf } from '../../engine/index.ts';
import { badField, hasRows, idOfKey, keyOfId, type ObjectType, type RowId } from '../../policy/index.ts';
import { history, USER } from '../../schema/index.ts';
import { sqlText, trusted } from '../../sql/index.ts';
import { type NamedRow, type Names, requireSubject } from './labels.ts';
import { namesRow } from './names-row.ts';
import type { Reader } from './reader.ts';
import { allTypes, requireSharer, sharedRows, sharesAll, targetNamed, typeNamed } from './target.ts';

// What the lists of grants and of their history have in common.

export interface RecordFilter {
  type?: string | undefined;
  /** One row of `type`, or null for what is on whole types. Left out, both. */
  id?: RowId | null | undefined;
  to?: Subject | undefined;
}

export interface NamedTarget {
  type: string;
  /** Null for the whole type. */
  id: RowId | null;
  /** Null also for a row that is gone. */
  label: string | null;
}

export interface NamedRecord {
  id: number;
  on: NamedTarget;
  /** A role or an action. */
  permission: string;
  until: Date | null;
  at: Date;
  /** Null for someone whom the reader may not see, or who is gone. */
  by: NamedRow | 'system' | null;
  reason: string;
}

export const entry = alias(history, 'entry');

/** Whether a row was deleted after `entry` was written. Any row that has its key now is another. */
function goneSince(type: string, key: string): SQL<boolean> {
  return sql<boolean>`${sql.raw(`exists (select from ambit.history later
    where (later.target_type, later.target_id, later.event) = (${type}, ${key}, 'rowGone') and later.id > entry.id)`)}`;
}

export const gone = {
  target: goneSince('entry.target_type', 'entry.target_id'),
  subject: goneSince('entry.subject_type', 'entry.subject_id'),
  initiator: goneSince(`'${USER}'`, 'entry.initiator'),
};

/** Refuses a filter that names a target which the actor may not share. */
export async function requireFilter(access: Access, { type, id }: RecordFilter): Promise<void> {
  if (type === undefined) {
    if (id !== undefined && id !== null) throw badField('type', 'Say which type the id is of.');
  } else if (id === undefined) typeNamed(access, type);
  else await requireSharer(access, targetNamed(access, { type, id }));
}

/** The records that pass the filter, among those whose target the reader may share. */
export async function recordScope(
  reader: Reader,
  table: 'held' | 'entry',
  filter: RecordFilter,
): Promise<SQL | undefined> {
  const { access } = reader;
  const column = (name: string): SQL => sql.raw(`${table}.${name}`);
  const isCurrent = (part: keyof typeof gone): SQL | undefined =>
    table === 'entry' ? sql`not ${gone[part]}` : undefined;

  async function ofType(type: ObjectType): Promise<SQL | undefined> {
    const { id } = filter;
    const isType = sql`${column('target_type')} = ${type.name}`;
    if (id === undefined || id === null) {
      if (await sharesAll(access, type))
        return and(isType, id === null ? sql`${column('target_id')} is null` : undefined);
    }
    if (id === null || !hasRows(type)) return undefined;
    const shared = await sharedRows(access, type);
    if (!shared) return undefined;
    const session = sessionOf(access);
    const rows = id === undefined ? shared : sql`${shared} and ${hasId(session.db, type, [id])}`;
    return and(
      isType,
      id === undefined ? undefined : sql`${column('target_id')} = ${keyOfId(type, id) ?? null}`,
      await namesRow(session, type, sqlText`${trusted(table)}.target_id`, rows),
      isCurrent('target'),
    );
  }

  const targets: (SQL | undefined)[] = [];
  for (const type of filter.type === undefined ? allTypes(access) : [typeNamed(access, filter.type)])
    targets.push(await ofType(type));
  const to = filter.to && (await requireSubject(reader, 'to', filter.to)).columns;
  return and(
    or(...targets) ?? sql`false`,
    to &&
      sql`(${column('subject_type')}, ${column('subject_id')}, ${column('subject_permission')})
        = (${to.subjectType}, ${to.subjectId}, ${to.subjectPermission})`,
    to && isCurrent('subject'),
  );
}

/** What a record is on, and who made it. */
export function namedParties(
  access: Access,
  names: Names,
  {
    targetType,
    targetId,
    initiator,
  }: Pick<typeof entry.$inferSelect, 'targetType' | 'targetId' | 'initiator'>,
  isGone: { target: boolean; initiator: boolean },
): Pick<NamedRecord, 'on' | 'by'> {
  const on = {
    type: targetType,
    id: targetId === null ? null : idOfKey(typeNamed(access, targetType), targetId),
    label: isGone.target ? null : (names.row(targetType, targetId)?.label ?? null),
  };
  if (initiator === null) return { on, by: 'system' };
  return { on, by: isGone.initiator ? null : names.row(USER, initiator) };
}
