import {
  assertAction,
  hasRows,
  type ObjectType,
  type Policy,
  PolicyError,
  type RowId,
  type RowType,
} from '../policy/index.ts';
import { standardColumns } from '../schema/index.ts';
import { exists, sqlText } from '../sql/index.ts';
import { allowedOn } from './allowed.ts';
import { compileRelationCheck } from './compile/check.ts';
import { type Certainty, compileWithoutRow } from './compile/without-row.ts';
import { refusalOn } from './denials.ts';
import { prefetchGrants } from './grant-prefetch.ts';
import { plan } from './planner.ts';
import { Question } from './question.ts';
import { notFound } from './refusals.ts';
import { hasId } from './row-keys.ts';
import { allowsRow } from './scope.ts';
import type { Session } from './session.ts';

export async function can(session: Session, type: ObjectType, action: string, id?: RowId): Promise<boolean> {
  if (!hasRows(type)) return might(session, type, action);
  if (id === undefined) {
    throw new PolicyError(`can() on ${type.name} needs a row's id. For "on any row?", use canAny().`);
  }
  return (await allowedOn(session, type, [action], id)).length === 1;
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
    throw await refusalOn(session, type, action, id);
  }
  const question = await Question.ask(session);
  const { statement } = question;
  const allows = (each: string) => statement.condition(allowsRow(question, type, each, statement.outerRow()));
  const [found] = await session.withoutJit((db) =>
    db
      .select({
        row: standardColumns(type.table),
        visible: allows(viewOr(type, action)),
        allowed: allows(action),
      })
      .from(type.table)
      .where(hasId(db, type, [id])),
  );
  if (!found?.visible) throw notFound(session.actor, type);
  if (!found.allowed) throw await refusalOn(session, type, action, id);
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
  const relation = question.snapshot.program.outside(policy, action);
  const nowhere = question.statement.row(sqlText`nowhere`);
  // Such a rule names no action that a ceiling could list, so under one it passes only where anybody's would.
  const isForAnybody = relation.term.kind === 'constant' || relation.term.kind === 'signedIn';
  if (session.identity.ceiling && !isForAnybody) return false;
  const [answer] = await question.decide([
    question.meetsRule(relation, (context) => compileRelationCheck(context, relation, nowhere)),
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
  session.lastSnapshot.program.assertType(type);
  const alike = type.actions.filter((each) => type.reads.includes(each) === type.reads.includes(action));
  const answers = await session.remember(`might ${row} ${type.name} ${alike}`, async () => {
    const question = await Question.ask(session);
    await prefetchGrants(question);
    return question.decide(
      question.actions(type, alike).map((relation) => {
        const bound: Certainty = row === 'new' || relation.name === 'create' ? 'proposed' : 'perhaps';
        return question.allows(
          relation,
          (context) => compileWithoutRow(context, type, relation.term, bound),
          'some row',
        );
      }),
      { prepare: 'repeated' },
    );
  });
  return answers[alike.indexOf(action)] === true;
}
