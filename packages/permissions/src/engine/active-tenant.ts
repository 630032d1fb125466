import type { RowId, RowType } from '../policy/index.ts';
import { keyOfId, PolicyError } from '../policy/index.ts';
import type { SqlText } from '../sql/index.ts';
import { and, exists, FALSE } from '../sql/index.ts';
import { compileRelationCheck } from './compile/check.ts';
import type { SqlRow } from './compile/statement.ts';
import { Question } from './question.ts';
import { isOneOfIds } from './row-keys.ts';
import { Session } from './session.ts';
import { withActiveTenant } from './tenants.ts';

/** SQL for whether the actor is a member of a tenant. A superuser counts as one. */
export function actorIsMember(question: Question, type: RowType, tenant: SqlRow): SqlText {
  if (!question.session.actor.active) return FALSE;
  const members = question.snapshot.program.relation(type, type.asTenant?.members ?? '');
  return and(...question.undecided.map((context) => compileRelationCheck(context, members, tenant)));
}

/**
 * The session with this tenant as its active one or, if the actor is not a member of it, with none. The walls would
 * refuse an outsider anyway, but a rule of the app's own may read the same value of the request.
 */
export async function chooseTenant(session: Session, type: RowType, id: RowId): Promise<Session> {
  if (!type.asTenant)
    throw new PolicyError(`"tenant" needs a type with "asTenant", which ${type.name} lacks.`);
  const name = type.asTenant.active;
  if (name === undefined) return session;
  const { settings, db, identity, lastSnapshot, inTransaction } = session;
  const { [name]: _earlier, ...without } = identity.request ?? {};
  const key = keyOfId(type, id);
  const request =
    key !== undefined && (await isMember(session, type, key))
      ? withActiveTenant(without, type, key)
      : without;
  return new Session(settings, db, { ...identity, request }, lastSnapshot, inTransaction);
}

async function isMember(session: Session, type: RowType, key: string): Promise<boolean> {
  const question = await Question.ask(session);
  const { statement } = question;
  const { from, row } = statement.scan(type.table);
  const isChosen = isOneOfIds(statement, type, type.key.map(row), [key]);
  const [answer] = await question.decide([exists(from, and(isChosen, actorIsMember(question, type, row)))], {
    prepare: 'repeated',
  });
  return answer === true;
}
