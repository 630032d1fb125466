import { and, desc, eq, ne, or, type SQL, sql } from 'drizzle-orm';
import { sessionOf } from '../../engine/access.ts';
import { keyText } from '../../engine/row-keys.ts';
import type { SubjectColumns } from '../../engine/subjects.ts';
import { hasRows } from '../../policy/object-type.ts';
import { standardColumns } from '../../schema/standard-text.ts';
import { USER } from '../../schema/tables.ts';
import { type Mention, mentionOf, type NamedSubject, namesOf, usersOf } from './names.ts';
import { olderThan, PAGE_SIZE, type Page, type Paging, pageOf } from './paging.ts';
import type { Reader } from './reader.ts';
import { entry, gone, type NamedRecord, namedParties, type RecordFilter, recordScope } from './records.ts';
import { contains, wordsOf } from './search.ts';
import { allTypes } from './target.ts';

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
}

/** Changes to the grants and roles of what the reader may share, newest first. */
export async function listHistory(reader: Reader, query: HistoryQuery): Promise<Page<GrantEvent>> {
  const { access } = reader;
  const { limit = PAGE_SIZE } = query;
  const where = and(
    await recordScope(reader, 'entry', query),
    query.event ? eq(entry.event, query.event) : ne(entry.event, 'rowGone'),
    await mentionsAll(reader, wordsOf(query.search)),
    olderThan(sql`entry.id`, query.cursor),
  );
  const fetched = await sessionOf(access).uncompiled((db) =>
    db
      .select({ change: standardColumns(entry), gone })
      .from(entry)
      .where(where)
      .orderBy(desc(entry.id))
      .limit(limit + 1),
  );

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
    const { id, at, event, reason, permission, expiresAt: until, includes } = change;
    if (event === 'rowGone' || permission === null) return [];
    const [to = null] = subjectsIn(change).map((subject) => names.subject(subject, gone.subject));
    const { on, by } = namedParties(access, names, change, gone);
    return [{ id, at, event, by, reason, on, permission, to, until, includes }];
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

async function mentionsAll(reader: Reader, words: readonly string[]): Promise<SQL | undefined> {
  if (words.length === 0) return undefined;
  const text = sql`concat_ws(' ', entry.reason, entry.target_type, entry.permission, entry.subject_permission,
    array_to_string(entry.includes, ' '))`;
  const mentioned = sql`(values (entry.target_type, entry.target_id, ${gone.target}),
    (entry.subject_type, entry.subject_id, ${gone.subject}), (${USER}::text, entry.initiator, ${gone.initiator})
  ) mentioned (type, key, gone)`;
  const mentions = (word: string): SQL | undefined =>
    or(
      contains(text, word),
      sql`exists (select from ${mentioned}
        where (type, key) in (select type, key from named where ${contains(sql`label`, word)}) and not gone)`,
    );
  return sql`(with named (type, key, label) as materialized (${await visibleNames(reader, words)})
    select ${and(...words.map(mentions))})`;
}

/** Every row that the reader may see, that the history can mention, and whose label has one of the words. */
async function visibleNames({ access, directory }: Reader, words: readonly string[]): Promise<SQL> {
  const { db, settings } = sessionOf(access);
  const users = usersOf(access);
  const queries = [sql`select null::text, null::text, null::text`];
  for (const type of allTypes(access).filter(hasRows)) {
    const names = [
      ...(settings.declared.granted.includes(type) ? [type.name] : []),
      ...(type === users ? [USER] : []),
    ];
    const wording = names.length > 0 && (await directory.wording(type));
    if (!wording) continue;
    const where = and(
      or(...words.map((word) => contains(wording.label, word))),
      await access.scope(type, 'view'),
    );
    for (const name of names)
      queries.push(
        sql`select ${name}::text, ${keyText(db, type)}, ${wording.label} from ${type.table} where ${where}`,
      );
  }
  return sql.join(queries, sql` union all `);
}
