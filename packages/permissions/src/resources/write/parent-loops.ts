import { isDeepStrictEqual } from 'node:util';
import { type SQL, sql } from 'drizzle-orm';
import { type Access, follow, Question, sessionOf } from '../../engine/index.ts';
import type { Link } from '../../policy/index.ts';
import { encodeKey, keyIs, tableName } from '../../schema/index.ts';
import { and, type SqlText, sqlText } from '../../sql/index.ts';
import { badInput } from '../input-errors.ts';
import type { Field } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import { treesOf } from '../model/trees.ts';
import { eachRow } from './each-row.ts';
import { notAChoice } from './input/resolve.ts';
import type { Updated } from './update-columns.ts';

/** A row that is put under itself leaves its tree, and with it whoever could have put it back. */
export async function refuseParentLoops(
  access: Access,
  model: Model,
  updated: readonly Updated[],
): Promise<void> {
  for (const { link, fields } of treesOf(access, model)) {
    const movedBy = ({ old, written }: Updated): Field | undefined =>
      fields.findLast(
        ({ name }) => written.wire[name] !== null && !isDeepStrictEqual(old.wire[name], written.wire[name]),
      );
    const moved = updated.filter(movedBy);
    if (moved.length === 0) continue;
    const looping = await ownAncestors(access, model, link, moved);
    await eachRow(moved, (row) => {
      if (!looping.has(String(row.written.id))) return;
      // The dropdown leaves such parents out, and all that it leaves out are refused in the same words.
      throw badInput(movedBy(row)?.name ?? '', notAChoice);
    });
  }
}

async function ownAncestors(
  access: Access,
  { type }: Model,
  link: Link,
  moved: readonly Updated[],
): Promise<Set<string>> {
  const session = sessionOf(access);
  // Moves take turns until they commit, or two could each close one half of a loop.
  const turn: SQL = sql`select pg_advisory_xact_lock(hashtextextended(${`ambit.tree ${tableName(type.table)}`}, 0))::text`;
  await session.rows(turn);
  const question = await Question.ask(session);
  const { statement } = question;
  const [walk, start] = [statement.alias(), statement.alias()];
  const parentsOf = (source: SqlText, origin: SqlText, key: SqlText): SqlText => {
    const { from, row } = statement.scan(type.table);
    const step = follow(question.contexts[0], link, row);
    return sqlText`select ${origin}, ${encodeKey(type, step.to)} from ${[source, from, ...step.from]}
      where ${and(keyIs(type, type.key.map(row), key), step.on)}`;
  };
  const keys = statement.array(moved.map(({ written }) => String(written.id)));
  const found = await question.rows<{ origin: string }>(
    sqlText`with recursive ${walk} (origin, key) as (
      ${parentsOf(sqlText`unnest(${keys}::text[]) ${start} (key)`, sqlText`${start}.key`, sqlText`${start}.key`)}
      union ${parentsOf(walk, sqlText`${walk}.origin`, sqlText`${walk}.key`)}
    ) select origin from ${walk} where origin = key`,
  );
  return new Set(found.map(({ origin }) => origin));
}
