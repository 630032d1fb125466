import type { AmbitError, RowId, RowType } from '../policy/index.ts';
import { assertAction, inWords, keyOfId } from '../policy/index.ts';
import { encodeKey } from '../schema/index.ts';
import { FALSE, rowByRow, sqlText } from '../sql/index.ts';
import { compileCheck } from './compile/check.ts';
import { Question } from './question.ts';
import { forbidden } from './refusals.ts';
import { isOneOfIds } from './row-keys.ts';
import type { Session } from './session.ts';

/** A row that has just been written, with the actions that its write required. */
export interface WrittenRow {
  id: RowId;
  actions: readonly string[];
}

/**
 * The refusals of the rows that fail an `after`, by `String(id)`. One statement, which judges them live; and none
 * if no such action has an `after`.
 */
export async function failedAfter(
  session: Session,
  type: RowType,
  rows: readonly WrittenRow[],
): Promise<Map<string, AmbitError>> {
  const { declared } = session.settings;
  const actions = type.actions.filter(
    (action) => declared.relation(type, action).after && rows.some((row) => row.actions.includes(action)),
  );
  if (actions.length === 0 || session.identity.system) return new Map();

  const question = await Question.ask(session, { live: true });
  const { from, row } = question.statement.scan(type.table);
  const parts = question.actions(type, actions).flatMap(({ name, after }) =>
    (after?.parts ?? []).map(({ term, message }) => ({
      action: name,
      message,
      passes: after
        ? question.meetsRule(after.relation, (context) => compileCheck(context, type, term, row))
        : FALSE,
    })),
  );
  const key = type.key.map(row);
  const ids = rows.map(({ id }) => id);
  const found = await question.rows<{ key: string; passed: boolean[] }>(
    sqlText`select ${encodeKey(type, key)} as key, to_json(array[${parts.map(({ passes }) => rowByRow(passes))}]) as passed
      from ${from} where ${isOneOfIds(question.statement, type, key, ids)}`,
    { prepare: 'repeated' },
  );
  const passedBy = new Map<string | undefined, boolean[]>(found.map(({ key, passed }) => [key, passed]));
  return new Map(
    rows.flatMap(({ id, actions }) => {
      const passed = passedBy.get(keyOfId(type, id));
      const failed = parts.find(({ action }, index) => actions.includes(action) && passed?.[index] !== true);
      if (!failed) return [];
      const usual = `Your permission "${inWords(failed.action)}" does not let you leave this ${inWords(type.name)} so.`;
      return [[String(id), forbidden(session.actor, failed.message ?? usual)]];
    }),
  );
}

export async function requireAfter(
  session: Session,
  type: RowType,
  action: string,
  ids: readonly RowId[],
): Promise<void> {
  assertAction(type, action);
  const rows = ids.map((id) => ({ id, actions: [action] }));
  const [refusal] = (await failedAfter(session, type, rows)).values();
  if (refusal) throw refusal;
}
