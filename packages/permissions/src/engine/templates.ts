import type { Program } from '../policy/index.ts';
import { type BuiltQuery, buildQuery, type Database, runQuery } from '../schema/index.ts';
import type { SqlText } from '../sql/index.ts';
import { Statement } from './compile/statement.ts';

const MOST_KEPT = 500;
const kept = new WeakMap<Program, Map<string, BuiltQuery | null>>();

export interface Template {
  program: Program;
  /** Tells apart all the texts that `write` can give under that program. */
  name: string;
  /** A query with placeholders for whoever asks, or null if it could return no row. */
  write(statement: Statement): SqlText | null;
  prepare: boolean;
}

/**
 * Runs a query whose text is written once and kept: for those that every request makes, writing costs as
 * much as running. A text holds the policies and no answer, so keeping it changes nothing but speed.
 */
export async function runTemplate<Row>(
  db: Database,
  template: Template,
  values: Record<string, unknown>,
): Promise<Row[]> {
  const query = built(db, template);
  return query ? runQuery(db, query, values) : [];
}

function built(db: Database, { program, name, write, prepare }: Template): BuiltQuery | null {
  const texts = kept.get(program) ?? new Map<string, BuiltQuery | null>();
  kept.set(program, texts);
  const found = texts.get(name);
  if (found !== undefined) return found;

  const statement = new Statement(db);
  const text = write(statement);
  const query = text === null ? null : buildQuery(db, statement.query(text), { prepare });
  if (texts.size >= MOST_KEPT) texts.clear();
  if (statement.reusable) texts.set(name, query);
  return query;
}
