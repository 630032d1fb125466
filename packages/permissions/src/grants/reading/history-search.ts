import { and, or, type SQL, sql } from 'drizzle-orm';
import { keyText, sessionOf } from '../../engine/index.ts';
import { hasRows } from '../../policy/index.ts';
import { arrayText, USER } from '../../schema/index.ts';
import { usersOf } from './labels.ts';
import type { Reader } from './reader.ts';
import { gone } from './records.ts';
import { contains } from './search.ts';
import { allTypes } from './target.ts';

/** Past this many, names are not worth fetching, and a word's entries are not worth counting. */
const MOST_FETCHED = 2000;

export interface HistorySearch {
  /** True of an `entry` that has every word. */
  matches: SQL;
  /** True of those entries and perhaps more, in a form that indexes serve. Undefined if no word can be looked up. */
  candidates(): Promise<SQL | undefined>;
}

export async function searchFor(reader: Reader, words: readonly string[]): Promise<HistorySearch> {
  const session = sessionOf(reader.access);
  const query = await visibleNames(reader, words);
  const found = await session.rows<Record<'type' | 'key' | 'label', string>>(
    sql`select * from (${query}) named (type, key, label) where label is not null limit ${MOST_FETCHED + 1}`,
  );
  const isComplete = found.length <= MOST_FETCHED;
  const columns = (['type', 'key', 'label'] as const).map(
    (name) => sql`${arrayText(found.map((row) => row[name]))}::text::text[]`,
  );
  const names = isComplete ? sql`select * from unnest(${sql.join(columns, sql`, `)})` : query;
  const named = sql`named (type, key, label) as materialized (${names})`;

  return {
    matches: sql`(with ${named} select ${and(...words.map(mentions))})`,
    async candidates() {
      const lookups = words.filter((word) => [...word].length >= 3).map(entriesWith);
      if (!isComplete || lookups.length === 0) return undefined;
      const counts = lookups.map(
        (lookup) =>
          sql`(with found as materialized (${lookup}) select count(*) from (table found limit ${MOST_FETCHED}) first)`,
      );
      const [{ sizes = [0] } = {}] =
        lookups.length === 1
          ? []
          : await session.rows<{ sizes: number[] }>(
              sql`with ${named} select json_build_array(${sql.join(counts, sql`, `)}) as sizes`,
            );
      const rarest = lookups[sizes.indexOf(Math.min(...sizes))];
      return sql`entry.id = any (array(with ${named} ${rarest}))`;
    },
  };
}

function namesWith(word: string): SQL {
  return sql`select type, key from named where ${contains(sql`label`, word)}`;
}

function mentions(word: string): SQL | undefined {
  const text = sql`concat_ws(' ', entry.reason, entry.target_type, entry.permission, entry.subject_permission,
    array_to_string(entry.includes, ' '))`;
  const mentioned = sql`(values (entry.target_type, entry.target_id, ${gone.target}),
    (entry.subject_type, entry.subject_id, ${gone.subject}), (${USER}::text, entry.initiator, ${gone.initiator})
  ) mentioned (type, key, gone)`;
  return or(
    contains(text, word),
    sql`exists (select from ${mentioned} where (type, key) in (${namesWith(word)}) and not gone)`,
  );
}

/** The ids of all entries that could have a word. Its first part is written as the index `history_by_text` is. */
function entriesWith(word: string): SQL {
  // The offset makes Postgres look up each name, where it might otherwise read the whole log.
  return sql`select id from ambit.history where event <> 'rowGone'
      and ambit.trigrams(array[reason, target_type, permission, subject_permission] || includes) collate "C"
        @> ambit.trigrams(array[${word}::text])
    union all select mention.id from (${namesWith(word)}) name, lateral (
      select id from ambit.history where (target_type, target_id) = (name.type, name.key)
      union all select id from ambit.history where (subject_type, subject_id) = (name.type, name.key)
      union all select id from ambit.history where name.type = ${USER} and initiator = name.key
      offset 0
    ) mention`;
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
