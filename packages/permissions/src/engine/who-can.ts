import { type SQL, sql } from 'drizzle-orm';
import { badField, hasRows, idOfKey, keyOfId, type ObjectType, type RowId } from '../policy/index.ts';
import { encodeKey, keyInQuery } from '../schema/index.ts';
import { and, or, type SqlText, sqlText, TRUE } from '../sql/index.ts';
import { candidates } from './candidates.ts';
import { compileRelationCheck } from './compile/check.ts';
import { ALL_GRANTS, type CompileContext } from './compile/context.ts';
import { eachUser } from './people.ts';
import { Question } from './question.ts';
import { isOneOfIds } from './row-keys.ts';
import type { Session } from './session.ts';

export interface WhoCanQuery {
  /** Text that the user's label must contain, in any letter case. */
  search?: string | undefined;
  /** A further condition on the users table, such as the scope of those whom the reader may see. */
  where?: SQL | undefined;
  /**
   * A subquery with the table's columns, whose rows are judged in place of the table's own: say, copies of
   * deleted rows. Every user is then tried, so narrow them with `where`.
   */
  copies?: SQL | undefined;
  cursor?: string | null | undefined;
  /** Default 50. */
  limit?: number | undefined;
}

export interface WhoCanPage {
  /** Active users in the order of their keys. `conditional`: it depends on the request that they make. */
  rows: { id: RowId; label: string; conditional: boolean }[];
  nextCursor: string | null;
}

/** A page of users for each id, in one query. */
export async function whoCanEach(
  session: Session,
  type: ObjectType,
  action: string,
  ids: readonly RowId[],
  query: WhoCanQuery = {},
): Promise<WhoCanPage[]> {
  const { limit = 50, copies } = query;
  if (!Number.isSafeInteger(limit) || limit < 1)
    throw badField('limit', 'The limit must be a whole number above 0.');
  const { users } = session.settings;
  const question = await Question.ask(session);
  const { statement } = question;
  const relation = question.action(type, action);
  const target = statement.scan(type.table);
  const from = copies ? sqlText`(${statement.embed(copies)}) ${target.alias}` : target.from;
  const targetKey = encodeKey(type, type.key.map(target.row));

  const alias = statement.alias();
  const user = statement.row(alias);
  const person = eachUser(statement, users, user);
  const { program } = question.snapshot;
  const surely: CompileContext = { statement, program, users, person, positive: true, narrowing: ALL_GRANTS };
  const perhaps = { ...surely, positive: false };
  const passes = (context: CompileContext): SqlText =>
    sqlText`(${statement.enclosed(() => sqlText`select ${or(person.flag('superuser'), compileRelationCheck(context, relation, target.row))}`)})`;

  const own = statement.outerRow();
  const keyed = { key: [users.key] };
  const isCandidate = and(
    copies
      ? TRUE
      : keyInQuery(
          keyed,
          [own(users.key)],
          sqlText`select * from (${candidates(perhaps, relation, targetKey)}) candidates`,
        ),
    eachUser(statement, users, own).flag('active'),
    ...narrowedBy(question, query),
  );
  // Sorted first and tested after, so that only as many users are tested as the page needs.
  const found = await question.rows<{ target: string; key: string; label: string | null; sure: boolean }>(
    sqlText`select ${targetKey} as target, people.key, people.label, people.sure from ${from}, lateral (
      select ${person.key} as key, ${user(users.label ?? users.key)}::text as label, ${user(users.key)} as position,
        ${program.readsRequest ? passes(surely) : TRUE} as sure
      from (select * from ${statement.embed(users.table)} where ${isCandidate} order by ${own(users.key)} offset 0) ${alias}
      where ${passes(perhaps)} order by ${user(users.key)} limit ${limit + 1}
    ) people where ${hasRows(type) ? isOneOfIds(statement, type, type.key.map(target.row), ids) : TRUE}
    order by people.position`,
  );

  return ids.map((id) => {
    const key = hasRows(type) ? keyOfId(type, id) : '';
    const people = found.filter((each) => each.target === key);
    return {
      rows: people.slice(0, limit).map(({ key, label, sure }) => ({
        id: idOfKey(keyed, key),
        label: label ?? key,
        conditional: !sure,
      })),
      nextCursor: people.length > limit ? (people[limit - 1]?.key ?? null) : null,
    };
  });
}

function narrowedBy({ statement, session }: Question, { search, where, cursor }: WhoCanQuery): SqlText[] {
  const { users } = session.settings;
  const own = statement.outerRow();
  const conditions = where ? [sqlText`(${statement.embed(where)})`] : [];
  if (search) {
    const text = statement.text(search.replaceAll('\0', ''));
    conditions.push(sqlText`strpos(lower(${own(users.label ?? users.key)}::text), lower(${text})) > 0`);
  }
  if (typeof cursor === 'string') {
    const keyed = { key: [users.key] };
    if (keyOfId(keyed, cursor) === undefined)
      throw badField('cursor', 'This cursor is not one that was handed out.');
    conditions.push(sqlText`${own(users.key)} > ${statement.embed(sql.param(cursor))}`);
  }
  return conditions;
}
