import { and, desc, eq, ne, type SQL, sql } from 'drizzle-orm';
import { type SubjectColumns, sessionOf } from '../../engine/index.ts';
import { permissionName } from '../../policy/index.ts';
import { standardColumns, USER } from '../../schema/index.ts';
import { searchFor } from './history-search.ts';
import { type Mention, mentionOf, type NamedSubject, namesOf } from './labels.ts';
import { olderThan, PAGE_SIZE, type Page, type Paging, pageOf } from './paging.ts';
import type { Reader } from './reader.ts';
import { entry, gone, type NamedRecord, namedParties, type RecordFilter, recordScope } from './records.ts';
import { wordsOf } from './search.ts';

export const EVENTS = ['granted', 'changed', 'revoked', 'roleDefined', 'roleRemoved'] as const;

export interface HistoryQuery extends RecordFilter, Paging {
  event?: (typeof EVENTS)[number] | undefined;
  /** Each word must be in the reason, the permission, or a name that the reader may see. */
  search?: string | undefined;
}

export interface GrantEvent extends NamedRecord {
  event: (typeof EVENTS)[number];
  /** Null for a change to a role, which has `includes` instead. */
  to: NamedSubject | null;
  includes: string[] | null;
  /** For a change to a tenant's own role, which is on the tenant: the type on whose rows it can be granted. */
  roleType?: string;
}

interface Fetched {
  change: typeof entry.$inferSelect;
  gone: Record<keyof typeof gone, boolean>;
}

/** How many entries a search reads in order, before it turns to the indexes. */
const LATEST = 500;

/** Changes to the grants and roles of what the reader may share, newest first. */
export async function listHistory(reader: Reader, query: HistoryQuery): Promise<Page<GrantEvent>> {
  const { access } = reader;
  const { limit = PAGE_SIZE } = query;
  const older = olderThan(sql`entry.id`, query.cursor);
  const where = and(
    await recordScope(reader, 'entry', query),
    query.event ? eq(entry.event, query.event) : ne(entry.event, 'rowGone'),
    older,
  );
  const fetch = (...conditions: (SQL | undefined)[]): Promise<Fetched[]> =>
    sessionOf(access).withoutJit((db) =>
      db
        .select({ change: standardColumns(entry), gone })
        .from(entry)
        .where(and(where, ...conditions))
        .orderBy(desc(entry.id))
        .limit(limit + 1),
    );

  /** A common word fills the page from the latest entries. For a rare one, the indexes say where to look. */
  async function search(words: string[]): Promise<Fetched[]> {
    const { matches, candidates } = await searchFor(reader, words);
    const latest = sql`select id from ambit.history entry where ${older ?? sql`true`} order by id desc limit ${LATEST}`;
    const recent = await fetch(matches, sql`entry.id >= (select min(id) from (${latest}) latest)`);
    return recent.length > limit ? recent : fetch(matches, await candidates());
  }

  const words = wordsOf(query.search);
  const fetched = await (words.length > 0 ? search(words) : fetch());
  const { rows, nextCursor } = pageOf(fetched, limit, ({ change }) => String(change.id));
  const names = await namesOf(
    reader,
    rows.flatMap(({ change }): Mention[] => [
      [change.targetType, change.targetId],
      [USER, change.initiator],
      ...subjectsIn(change).map(mentionOf),
    ]),
  );
  const events = rows.flatMap(({ change, gone }): GrantEvent[] => {
    const { id, at, event, reason, permission, expiresAt: until, includes, roleType } = change;
    if (event === 'rowGone' || permission === null) return [];
    const [to = null] = subjectsIn(change).map((subject) => names.subject(subject, gone.subject));
    const { on, by } = namedParties(access, names, change, gone);
    return [
      {
        id,
        at,
        event,
        by,
        reason,
        on,
        permission: permissionName(permission),
        to,
        until,
        includes,
        ...(roleType && { roleType }),
      },
    ];
  });
  return { rows: events, nextCursor };
}

function subjectsIn({
  subjectType,
  subjectId,
  subjectPermission,
}: typeof entry.$inferSelect): SubjectColumns[] {
  if (subjectType === null) return [];
  return [{ subjectType, subjectId: subjectId ?? '', subjectPermission: subjectPermission ?? '' }];
}
