import { and, desc, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { sessionOf } from '../../engine/index.ts';
import { permissionName } from '../../policy/index.ts';
import { grants, standardColumn, standardColumns, USER } from '../../schema/index.ts';
import { type Mention, mentionOf, type NamedSubject, namesOf } from './labels.ts';
import { olderThan, PAGE_SIZE, type Page, type Paging, pageOf } from './paging.ts';
import type { Reader } from './reader.ts';
import { entry, gone, type NamedRecord, namedParties, type RecordFilter, recordScope } from './records.ts';

/** Its `at`, `by` and `reason` are those of its making, or of the last change to its end. */
export interface ListedGrant extends NamedRecord {
  to: NamedSubject;
  /** Its end has passed, so it gives nothing. */
  ended: boolean;
}

const held = alias(grants, 'held');

// Two lookups, because no index serves "is not distinct from".
const latestOn = (target: string): string => `(select max(id) from ambit.history past
  where past.target_type = held.target_type and ${target}
    and (past.permission, past.subject_type, past.subject_id, past.subject_permission)
      = (held.permission, held.subject_type, held.subject_id, held.subject_permission))`;
const isLatest = sql.raw(`entry.id = case when held.target_id is null
  then ${latestOn('past.target_id is null')} else ${latestOn('past.target_id = held.target_id')} end`);

/** The stored grants on what the reader may share, newest first. */
export async function listGrants(reader: Reader, query: RecordFilter & Paging): Promise<Page<ListedGrant>> {
  const { access } = reader;
  const { limit = PAGE_SIZE } = query;
  const where = and(await recordScope(reader, 'held', query), olderThan(sql`held.id`, query.cursor));
  const fetched = await sessionOf(access).withoutJit((db) =>
    db
      .select({
        grant: standardColumns(held),
        ended: sql<boolean>`(held.expires_at <= statement_timestamp()) is true`,
        at: standardColumn(entry.at),
        initiator: entry.initiator,
        initiatorGone: gone.initiator,
        reason: entry.reason,
      })
      .from(held)
      .leftJoin(entry, isLatest)
      .where(where)
      .orderBy(desc(held.id))
      .limit(limit + 1),
  );

  const { rows, nextCursor } = pageOf(fetched, limit, ({ grant }) => String(grant.id));
  const names = await namesOf(
    reader,
    rows.flatMap(({ grant, initiator }): Mention[] => [
      [grant.targetType, grant.targetId],
      mentionOf(grant),
      [USER, initiator],
    ]),
  );
  return {
    nextCursor,
    rows: rows.map(({ grant, ended, at, initiator, initiatorGone, reason }) => ({
      id: grant.id,
      ...namedParties(access, names, { ...grant, initiator }, { target: false, initiator: initiatorGone }),
      to: names.subject(grant),
      permission: permissionName(grant.permission),
      until: grant.expiresAt,
      ended,
      at: at ?? grant.createdAt,
      reason: reason ?? '',
    })),
  };
}
