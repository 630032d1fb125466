import {
  allowsRow,
  isOneOfIds,
  Question,
  type Session,
  type Subject,
  type SubjectColumns,
  typeOfUsers,
} from '../engine/index.ts';
import {
  badField,
  hasRows,
  inWords,
  isName,
  keyOfId,
  type ObjectType,
  type Program,
} from '../policy/index.ts';
import { encodeKey, PUBLIC, SIGNED_IN, USER } from '../schema/index.ts';
import { sqlText, TRUE } from '../sql/index.ts';
import { storedTerms } from './authority.ts';

/** A subject in the columns that would store it. Nothing is looked up. */
export function columnsOf({ settings }: Session, subject: Subject): SubjectColumns {
  if (subject === 'public' || subject === 'signedIn') {
    return { subjectType: subject === 'public' ? PUBLIC : SIGNED_IN, subjectId: '', subjectPermission: '' };
  }
  if (typeof subject !== 'object' || subject === null) throw badField('to', 'Say whom the grant is to.');
  const [subjectType, id, subjectPermission, keyed] =
    'user' in subject
      ? [USER, subject.user, '', { key: [settings.users.key] }]
      : [subject.type, subject.id, subject.permission, settings.declared.types.get(subject.type)];
  const subjectId = keyed && keyOfId(keyed, id);
  if (subjectId === undefined || !(subjectPermission === '' || isName(subjectPermission)))
    throw unknownSubject();
  return { subjectType, subjectId, subjectPermission };
}

const unknownSubject = (): Error => badField('to', 'This person or group was not found.');

/** Refuses a grant that the rules would not count, since its maker would believe that they do. */
export function assertGrantable(
  program: Program,
  type: ObjectType,
  permission: string,
  to: SubjectColumns,
  /** For a tenant's own role, what it includes. */
  includes: readonly string[] = [permission],
): void {
  const readers = storedTerms(program, type).filter(({ permissions }) =>
    permissions.some((each) => includes.includes(each)),
  );
  const what = `"${inWords(permission)}" on ${inWords(type.name)}`;
  if (readers.length === 0)
    throw badField('permission', `${what} cannot be granted: no rule reads such a grant.`);
  if (to.subjectType === PUBLIC && !type.public)
    throw badField('to', `${what} cannot be granted to the public.`);
  if (to.subjectType === SIGNED_IN && !type.signedIn)
    throw badField('to', `${what} cannot be granted to everyone who is signed in.`);
  if (to.subjectType.startsWith('@')) return;
  const group = `${to.subjectType}#${to.subjectPermission}`;
  if (!readers.every(({ groups }) => groups.some(({ id }) => id === group))) {
    throw badField(
      'to',
      `${what} cannot be granted to the "${inWords(to.subjectPermission)}" of a ${inWords(to.subjectType)}.`,
    );
  }
}

/** Makes sure that the actor can see the subject's row, and that it outlasts the transaction. */
export async function lockSubject(session: Session, subject: SubjectColumns): Promise<SubjectColumns> {
  if (subject.subjectType === PUBLIC || subject.subjectType === SIGNED_IN) return subject;
  const question = await Question.ask(session, { live: true });
  const { users } = session.settings;
  const { program } = question.snapshot;
  const isUser = subject.subjectType === USER;
  const type = isUser ? typeOfUsers(program, users) : program.types.get(subject.subjectType);
  const source = type ?? { table: users.table, key: [users.key] };
  const { from, alias, row } = question.statement.scan(source.table);
  const isSelf = isUser && subject.subjectId === String(session.actor.id);
  const visible =
    type && hasRows(type) && type.actions.includes('view') && !isSelf
      ? allowsRow(question, type, 'view', row)
      : TRUE;
  const key = source.key.map(row);
  const [found] = await question.rows<{ key: string }>(
    sqlText`select ${encodeKey(source, key)} as key from ${from}
    where ${isOneOfIds(question.statement, source, key, [subject.subjectId])} and ${visible} for key share of ${alias}`,
  );
  if (!found) throw unknownSubject();
  return { ...subject, subjectId: found.key };
}
