import type { AmbitError, ObjectType, Relation, RowId, Term, TermOf } from '../policy/index.ts';
import type { SqlText } from '../sql/index.ts';
import { joinText, sqlText, TRUE } from '../sql/index.ts';
import { compileCheck } from './compile/check.ts';
import type { SqlRow } from './compile/statement.ts';
import { Question } from './question.ts';
import { mayNot } from './refusals.ts';
import { isOneOfIds } from './row-keys.ts';
import type { Session } from './session.ts';

/** The denies of an action that have words of their own. */
function wordedDenies({ term }: Relation): TermOf<'not'>[] {
  const parts = term.kind === 'all' ? term.terms : [];
  return parts.filter((part): part is TermOf<'not'> => part.kind === 'not' && part.message !== undefined);
}

export function hasWordedDeny(action: Relation): boolean {
  return wordedDenies(action).length > 0;
}

/**
 * SQL for the message of the first deny that refuses an action on a row, and for NULL if there is none. Undefined if no
 * deny has a message. Someone who is not allowed anyway gets none, since it could tell them of a hidden value.
 */
export function denialOf(question: Question, relation: Relation, row: SqlRow): SqlText | undefined {
  const { type, term } = relation;
  const denies = wordedDenies(relation);
  if (denies.length === 0 || term.kind !== 'all' || question.undecided.length === 0) return undefined;
  const allow: Term = {
    kind: 'all',
    terms: term.terms.filter((part) => !(part.kind === 'not' && part.deny)),
  };
  const isAllowed = question.allows(relation, (context) => compileCheck(context, type, allow, row), row);
  const cases = denies.map((deny) => {
    const passes = question.meetsRule(relation, (context) => compileCheck(context, type, deny, row));
    return sqlText`when not ${passes} then ${question.statement.text(deny.message ?? '')}`;
  });
  return sqlText`(case when not ${isAllowed} then null ${joinText(cases, sqlText` `)} end)`;
}

/** The refusal of an action on a row that the actor may see: in a deny's own words, if it has some. */
export async function refusalOn(
  session: Session,
  type: ObjectType,
  action: string,
  id?: RowId | null,
): Promise<AmbitError> {
  if (!type.actions.includes(action)) return mayNot(session.actor, type, action);
  const question = await Question.ask(session);
  const { from, row } = question.statement.scan(type.table);
  const denial = denialOf(question, question.action(type, action), row);
  const isRow = type.table
    ? isOneOfIds(question.statement, type, type.key.map(row), [id ?? []].flat())
    : TRUE;
  const [found] = denial
    ? await question.rows<{ message: string | null }>(
        sqlText`select ${denial} as message from ${from} where ${isRow}`,
      )
    : [];
  return mayNot(session.actor, type, action, found?.message);
}
