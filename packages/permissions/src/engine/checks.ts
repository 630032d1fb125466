import { getTableColumns } from 'drizzle-orm';
import { PolicyError } from '../policy/errors.ts';
import { keyOfId, type RowId } from '../policy/keys.ts';
import { assertAction, hasRows, type ObjectType, type RowType } from '../policy/object-type.ts';
import type { Policy } from '../policy/policy.ts';
import { arrayText, encodeKey, keyInArray, keyIs } from '../schema/key-sql.ts';
import { exists, FALSE, rowByRow } from '../schema/sql-text.ts';
import { type Bound, holdsUnseen } from './compile/bounds.ts';
import { relationHolds } from './compile/holds.ts';
import { lookFirst } from './look.ts';
import { plan } from './planner.ts';
import { Question } from './question.ts';
import { mayNot, notFound } from './refusals.ts';
import { hasId } from './row-keys.ts';
import { allowsRow } from './scope.ts';
import type { Session } from './session.ts';

/** For each id, those of `actions` that the actor may do: none, if there is no such row. One query. */
export function allowedOnEach(
  session: Session,
  type: RowType,
  actions: readonly string[],
  ids: readonly RowId[],
): Promise<string[][]> {
  session.lastStanding.program.assertType(type);
  const keys = ids.map((id) => keyOfId(type, id));
  return session.remember(`check ${JSON.stringify([type.name, actions, keys])}`, async () => {
    const [first, ...more] = keys.filter((key) => key !== undefined);
    if (first === undefined) {
      for (const action of actions) assertAction(type, action);
      return ids.map(() => []);
    }
    const many = more.length > 0;
    const found = await (await Question.ask(session)).reused<{ key: string; answers: unknown[] }>(
      `check ${type.name} ${JSON.stringify(actions)} ${many}`,
      (question) => checkQuery(question, type, actions, many),
      { asked: many ? arrayText([first, ...more]) : first },
    );
    const byKey = new Map<string | undefined, unknown[]>(found.map((each) => [each.key, each.answers]));
    return keys.map((each) => actions.filter((_, index) => byKey.get(each)?.[index] === true));
  });
}

/** For the row whose key is in the placeholder `asked`, or for `many` such rows. */
function checkQuery(
  question: Question,
  type: RowType,
  actions: readonly string[],
  many: boolean,
): string | null {
  const { from, row } = question.statement.scan(type.table);
  const answers = actions.map((action) => rowByRow(allowsRow(question, type, action, row)));
  if (answers.every((answer) => answer === FALSE)) return null;
  const key = type.key.map(row);
  const asked = question.statement.placeholder('asked');
  return `select ${encodeKey(type, key)} as key, to_json(array[${answers.join(', ')}]) as answers
    from ${from} where ${many ? keyInArray(type, key, asked) : keyIs(type, key, `${asked}::text`)}`;
}

export async function can(session: Session, type: ObjectType, action: string, id?: RowId): Promise<boolean> {
  if (!hasRows(type)) return might(session, type, action);
  if (id === undefined) {
    throw new PolicyError(`can() on ${type.name} needs a row's id. For "on any row?", use canAny().`);
  }
  const [allowed] = await allowedOnEach(session, type, [action], [id]);
  return allowed?.length === 1;
}

/** Demands `view` besides the action, since it hands over the row. */
export async function requireRow(
  session: Session,
  type: ObjectType,
  action: string,
  id?: RowId,
): Promise<unknown> {
  if (!hasRows(type) || id === undefined) {
    if (await can(session, type, action, id)) return undefined;
    throw mayNot(session.actor, type, action);
  }
  const question = await Question.ask(session);
  const { statement } = question;
  const allows = (each: string) => statement.condition(allowsRow(question, type, each, statement.outerRow()));
  const [found] = await session.uncompiled((db) =>
    db
      .select({
        row: getTableColumns(type.table),
        visible: allows(viewOr(type, action)),
        allowed: allows(action),
      })
      .from(type.table)
      .where(hasId(db, type, [id])),
  );
  if (!found?.visible) throw notFound(session.actor, type);
  if (!found.allowed) throw mayNot(session.actor, type, action);
  return found.row;
}

/** The action that makes a row visible. On a type with no `view`, being allowed `action` is all there is. */
function viewOr(type: ObjectType, action: string): string {
  return type.actions.includes('view') ? 'view' : action;
}

export function canAny(session: Session, type: RowType, action: string): Promise<boolean> {
  return session.remember(`any ${type.name} ${action}`, async () => {
    const question = await Question.ask(session);
    await plan(question, question.actions(type, action));
    const { from, row } = question.statement.scan(type.table);
    const [answer] = await question.decide([exists(from, allowsRow(question, type, action, row))]);
    return answer === true;
  });
}

/** Whether the actor passes the only rule of a policy with no rows that stands outside the program. */
export async function passes(session: Session, policy: Policy, action: string): Promise<boolean> {
  const question = await Question.ask(session);
  const relation = question.standing.program.outside(policy, action);
  const nowhere = question.statement.row('nowhere');
  const [answer] = await question.decide([
    question.allows(relation, (reading) => relationHolds(reading, relation, nowhere)),
  ]);
  return answer === true;
}

/**
 * A type's reads are answered together, and so are its other actions, since a description wants them all.
 * With `row: 'new'`, it asks about a row yet to be made: someone who owns none will own their first.
 */
export async function might(
  session: Session,
  type: ObjectType,
  action: string,
  row: 'stored' | 'new' = 'stored',
): Promise<boolean> {
  assertAction(type, action);
  session.lastStanding.program.assertType(type);
  const alike = type.actions.filter((each) => type.reads.includes(each) === type.reads.includes(action));
  const answers = await session.remember(`might ${row} ${type.name} ${alike}`, async () => {
    const question = await Question.ask(session);
    await lookFirst(question);
    return question.decide(
      question.actions(type, alike).map((relation) => {
        const bound: Bound = row === 'new' || relation.name === 'create' ? 'proposed' : 'perhaps';
        return question.allows(relation, (reading) => holdsUnseen(reading, type, relation.term, bound));
      }),
    );
  });
  return answers[alike.indexOf(action)] === true;
}
