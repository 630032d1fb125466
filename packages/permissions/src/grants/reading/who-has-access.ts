import { and } from 'drizzle-orm';
import {
  ALL_GRANTS,
  type CompileContext,
  compileRelationCheck,
  eachUser,
  isOneOfIds,
  Question,
  type Session,
  sessionOf,
  whoCanEach,
} from '../../engine/index.ts';
import type { ObjectType, RowId } from '../../policy/index.ts';
import { USER } from '../../schema/index.ts';
import { or, type SqlText, sqlText, TRUE } from '../../sql/index.ts';
import { type Branch, branchesOf } from './branches.ts';
import { type Mention, type NamedRow, namesOf, usersOf } from './labels.ts';
import { PAGE_SIZE, type Page, type Paging } from './paging.ts';
import type { Reader } from './reader.ts';
import { matchesSearch } from './search.ts';
import { requireAction, requireOneRow, requireSharer, type Target } from './target.ts';
import { distinctWays, mentionsIn, type Way, type Witness, wayOf, witnesses } from './ways.ts';

export interface PersonWithAccess {
  person: NamedRow;
  /** It depends on the request that they make. */
  conditional: boolean;
  /** All that they surely may do there. */
  actions: string[];
  /** Each way in which they surely have the action that was asked about. */
  ways: Way[];
}

/** `create` is about a row that is not there yet. */
export function actionsOnRows({ actions, table }: ObjectType): string[] {
  return actions.filter((action) => !table || action !== 'create');
}

/** Of the people whom the reader may see, those who may do an action to the target. */
export async function whoHasAccess(
  reader: Reader,
  target: Target,
  { action, search, cursor, limit = PAGE_SIZE }: Paging & { action: string; search?: string | undefined },
): Promise<Page<PersonWithAccess>> {
  const { access, directory } = reader;
  const { type, id } = target;
  await requireSharer(access, target);
  requireOneRow(target);
  requireAction(type, action);
  const users = usersOf(access);
  const wording = users && (await directory.wording(users));
  if (!users || !wording) return { rows: [], nextCursor: null };

  const session = sessionOf(access);
  const where = and(await access.scope(users, 'view'), matchesSearch(search, wording.label, wording.detail));
  const [page] = await whoCanEach(session, type, action, [id ?? ''], { where, cursor, limit });
  if (!page?.rows.length) return { rows: [], nextCursor: null };

  const { branches, found } = await accessOfEach(session, target, action, page.rows);
  const witnessed = (each: PersonsAccess): [Branch, Witness][] =>
    branches.flatMap(
      (branch, index) => each.witnesses[index]?.map((one): [Branch, Witness] => [branch, one]) ?? [],
    );
  const names = await namesOf(
    reader,
    found.flatMap((each): Mention[] => [
      [USER, each.key],
      ...witnessed(each).flatMap((pair) => mentionsIn(...pair)),
    ]),
  );
  const rows = page.rows.flatMap(({ id, conditional }): PersonWithAccess[] => {
    const snapshot = found.find(({ key }) => key === String(id));
    const person = names.row(USER, String(id));
    if (!snapshot || !person) return [];
    const ways = distinctWays(witnessed(snapshot).map((pair) => wayOf(...pair, names)));
    if (snapshot.superuser) ways.unshift({ kind: 'superuser' });
    return [
      {
        person,
        conditional,
        ways,
        actions: actionsOnRows(type).filter((_, index) => snapshot.actions[index]),
      },
    ];
  });
  return { rows, nextCursor: page.nextCursor };
}

interface PersonsAccess {
  key: string;
  superuser: boolean;
  actions: boolean[];
  witnesses: Witness[][];
}

/** One query, however many people. */
async function accessOfEach(
  session: Session,
  { type, id }: Target,
  action: string,
  people: readonly { id: RowId }[],
): Promise<{ branches: Branch[]; found: PersonsAccess[] }> {
  const question = await Question.ask(session);
  const { statement, snapshot } = question;
  const { users } = session.settings;
  const target = statement.scan(type.table);
  const user = statement.scan(users.table);
  const person = eachUser(statement, users, user.row);
  const { program } = snapshot;
  const context: CompileContext = {
    statement,
    program,
    users,
    person,
    positive: true,
    narrowing: ALL_GRANTS,
  };
  const branches = branchesOf(question.action(type, action));

  const allowed = (name: string): SqlText =>
    or(person.flag('superuser'), compileRelationCheck(context, question.action(type, name), target.row));
  const ofPerson = statement.enclosed(
    () => sqlText`select to_json(array[${actionsOnRows(type).map(allowed)}]::boolean[]) as actions,
      to_json(array[${branches.map((branch) => witnesses(context, type, branch, target.row))}]::json[]) as witnesses`,
  );
  const ids = people.map((each) => each.id);
  const found = await question.rows<PersonsAccess>(
    sqlText`select ${person.key} as key, ${person.flag('superuser')} as superuser, own.*
    from ${target.from}, ${user.from}, lateral (${ofPerson}) own
    where ${isOneOfIds(statement, { key: [users.key] }, [user.row(users.key)], ids)}
      and ${id === null ? TRUE : isOneOfIds(statement, type, type.key.map(target.row), [id])}`,
  );
  return { branches, found };
}
