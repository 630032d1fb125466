import { keyOfId, type RowId, type RowType } from '../policy/index.ts';
import { encodeKey, keyInArray, keyIs } from '../schema/index.ts';
import { FALSE, rowByRow, type SqlText, sqlText } from '../sql/index.ts';
import { prefetchGrants } from './grant-prefetch.ts';
import { Question } from './question.ts';
import { allowsRow } from './scope.ts';
import type { Session } from './session.ts';

interface Answers {
  key: string;
  answers: unknown[];
}

/** Those of `actions` that the actor may do: none, if there is no such row. One query. */
export function allowedOn(
  session: Session,
  type: RowType,
  actions: readonly string[],
  id: RowId,
): Promise<string[]> {
  session.lastSnapshot.program.assertType(type);
  const key = keyOfId(type, id) ?? null;
  const name = `check ${JSON.stringify([type.name, actions])}`;
  const write = (question: Question): SqlText | null =>
    answersQuery(question, type, actions, (own) =>
      keyIs(type, own, sqlText`${question.statement.placeholder('key')}::text`),
    );
  return session.remember(`${name} ${JSON.stringify(key)}`, async () => {
    const [found] = await (await Question.ask(session)).reused<Answers>(name, write, { key });
    // Postgres may take another spelling for the same value. That is no id, here as in `allowedOnEach`.
    return allowedBy(actions, found?.key === key ? found : undefined);
  });
}

/** The same for each id. One prefetch of the actor's grants spares a search for each row and action. */
export function allowedOnEach(
  session: Session,
  type: RowType,
  actions: readonly string[],
  ids: readonly RowId[],
): Promise<string[][]> {
  session.lastSnapshot.program.assertType(type);
  const keys = ids.map((id) => keyOfId(type, id));
  const asked = keys.filter((key) => key !== undefined);
  return session.remember(`checks ${JSON.stringify([type.name, actions, keys])}`, async () => {
    const question = await Question.ask(session);
    if (asked.length > 0) await prefetchGrants(question);
    const query = answersQuery(question, type, actions, (own) =>
      keyInArray(type, own, question.statement.array(asked)),
    );
    const found = query && asked.length > 0 ? await question.rows<Answers>(query, { prepare: true }) : [];
    const byKey = new Map<string | undefined, Answers>(found.map((each) => [each.key, each]));
    return keys.map((key) => allowedBy(actions, byKey.get(key)));
  });
}

/** Null if no action could be allowed on any row. */
function answersQuery(
  question: Question,
  type: RowType,
  actions: readonly string[],
  isAsked: (key: SqlText[]) => SqlText,
): SqlText | null {
  const { from, row } = question.statement.scan(type.table);
  const answers = actions.map((action) => rowByRow(allowsRow(question, type, action, row)));
  if (answers.every((answer) => answer === FALSE)) return null;
  const key = type.key.map(row);
  return sqlText`select ${encodeKey(type, key)} as key, to_json(array[${answers}]) as answers
    from ${from} where ${isAsked(key)}`;
}

function allowedBy(actions: readonly string[], found: Answers | undefined): string[] {
  return actions.filter((_, index) => found?.answers[index] === true);
}
