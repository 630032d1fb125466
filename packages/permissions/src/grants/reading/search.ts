import { and, type SQL, sql } from 'drizzle-orm';
import { badField } from '../../policy/index.ts';

const MOST_WORDS = 10;

export function wordsOf(search: string | undefined): string[] {
  const words = [...new Set(search?.split(/\s+/).filter(Boolean))];
  if (words.length > MOST_WORDS) throw badField('search', `At most ${MOST_WORDS} words are allowed.`);
  return words;
}

export function contains(text: SQL, word: string): SQL {
  return sql`strpos(lower(${text}), lower(${word}::text)) > 0`;
}

/** Each word of the search is in one of the texts. */
export function matchesSearch(search: string | undefined, ...texts: SQL[]): SQL {
  const text = sql`concat_ws(' ', ${sql.join(texts, sql`, `)})`;
  return and(...wordsOf(search).map((word) => contains(text, word))) ?? sql`true`;
}
