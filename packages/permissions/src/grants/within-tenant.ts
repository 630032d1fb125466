import type { CompileContext, Session, SqlRow, SubjectColumns } from '../engine/index.ts';
import {
  ALL_GRANTS,
  candidates,
  compileRelationCheck,
  eachUser,
  isInTenant,
  isOneOfIds,
  Question,
  tenantsOf,
} from '../engine/index.ts';
import type { ObjectType, Relation, RowType } from '../policy/index.ts';
import { badField, hasRows, inWords, tenantTypeOf } from '../policy/index.ts';
import { keyInQuery, USER } from '../schema/index.ts';
import type { SqlText } from '../sql/index.ts';
import { and, exists, sqlText } from '../sql/index.ts';

/** Refuses a grant that would cross a tenant's walls. `tenants` are those of its targets, and null for a whole type. */
export async function requireInTenants(
  session: Session,
  type: ObjectType,
  tenants: ReadonlySet<string> | null,
  { subjectType, subjectId }: SubjectColumns,
): Promise<void> {
  const home = tenantTypeOf(type);
  if (!home) return;
  const tenant = inWords(home.name);
  if (subjectType === USER) {
    if (!tenants || (await isMemberOfAll(session, home, [...tenants], subjectId))) return;
    throw badField('to', `This person is not a member of this ${tenant}.`);
  }
  const group = session.settings.declared.types.get(subjectType);
  if (!group || !hasRows(group) || tenantTypeOf(group) !== home) return;
  const own = (await tenantsOf(session, group, [subjectId])).get(subjectId);
  if (!tenants || [...tenants].some((each) => each !== own))
    throw badField('to', `A group can only be granted what is in its own ${tenant}.`);
}

async function isMemberOfAll(
  session: Session,
  home: RowType,
  tenants: readonly string[],
  userKey: string,
): Promise<boolean> {
  const question = await Question.ask(session);
  const {
    statement,
    contexts: [{ users }],
  } = question;
  const [tenant, user] = [statement.scan(home.table), statement.scan(users.table)];
  const isMember = isMemberSql(question, home, tenant.row, user.row);
  const outside = await question.rows(
    sqlText`select from ${tenant.from}, ${user.from}
      where ${isOneOfIds(statement, home, home.key.map(tenant.row), tenants)}
        and ${isOneOfIds(statement, { key: [users.key] }, [user.row(users.key)], [userKey])} and not ${isMember}`,
  );
  return outside.length === 0;
}

/** As `isMemberSql`, in a form that goes from the tenant to its members, and reads no other user. */
export function isAmongMembers(question: Question, home: RowType, key: SqlText, user: SqlRow): SqlText {
  const { statement } = question;
  const { users } = question.session.settings;
  const tenant = statement.scan(home.table);
  const [context, members] = membersOf(question, home, user);
  const found = sqlText`select * from (${candidates(context, members, key)}) candidates`;
  const isMember = and(
    isInTenant(context, home, tenant.row, key),
    isMemberSql(question, home, tenant.row, user),
  );
  return and(keyInQuery({ key: [users.key] }, [user(users.key)], found), exists(tenant.from, isMember));
}

/** SQL for whether a user is a member of a tenant, on any request that they might make. */
function isMemberSql(question: Question, home: RowType, tenant: SqlRow, user: SqlRow): SqlText {
  const [context, members] = membersOf(question, home, user);
  return sqlText`(${question.statement.enclosed(() => sqlText`select ${compileRelationCheck(context, members, tenant)}`)})`;
}

function membersOf(
  { statement, contexts: [{ users, program }] }: Question,
  home: RowType,
  user: SqlRow,
): [CompileContext, Relation] {
  const person = eachUser(statement, users, user);
  return [
    { statement, program, users, person, positive: false, narrowing: ALL_GRANTS },
    program.relation(home, home.asTenant?.members ?? ''),
  ];
}
